import { basename } from 'node:path';
import { SaxesParser } from 'saxes';
import type { TextFile } from '@elm-parcel/core/base';
import { checkDepth } from '../../input/limits';
import { placeIn, refuse } from '../../input/refusal';

export interface Element {
  /** Without its namespace's prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Element | string)[];
  offset: number;
}

export function childrenNamed({ children }: Element, ...names: string[]): Element[] {
  return children.filter(
    (child): child is Element => typeof child !== 'string' && names.includes(child.name),
  );
}

/** Only XML's own five entities are known, so nothing is expanded or fetched. */
export function parseXml(file: TextFile): Element {
  const name = basename(file.path);
  const parser = new SaxesParser({ position: false, xmlns: false });
  const document: Element = { name: '', attributes: {}, children: [], offset: 0 };
  const open = [document];
  const addText = (text: string): unknown => open.at(-1)?.children.push(text);

  parser.on('error', ({ message }) =>
    refuse(`${name} is not valid XML: ${message}`, placeIn(file, Math.max(parser.position - 1, 0))),
  );
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    const place = placeIn(file, file.text.indexOf('<!ENTITY'), '<!ENTITY'.length);
    refuse(`${name} declares XML entities, which are not read.`, place, 'Write their text in their place.');
  });
  parser.on('opentag', (tag) => {
    const offset = file.text.lastIndexOf('<', parser.position - 1);
    checkDepth(file, open.length, offset);
    const element = { name: tag.name.replace(/^.*:/, ''), attributes: tag.attributes, children: [], offset };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(file.text).close();
  return document;
}
