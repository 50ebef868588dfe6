// XLIFF 1.2 and 2.0, with the keys that Symfony's loader gives: a unit's name, or else its source text.
import { basename } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import { Budget } from '../../input/limits';
import { placeIn, refuse, unlessRefused } from '../../input/refusal';
import type { Contents, Entry, Format } from './format';
import { childrenNamed, parseXml, type Element } from './xml';

/** These mark a stretch of text for translators, and add nothing to it. */
const ANNOTATIONS = ['mrk', 'sm', 'em'];

function textOf(file: TextFile, { children }: Element): string {
  const texts = children.map((child) => {
    if (typeof child === 'string') return child;
    if (ANNOTATIONS.includes(child.name)) return textOf(file, child);
    const { hex = '' } = child.attributes;
    if (child.name === 'cp' && /^[\da-f]{1,5}$/i.test(hex)) return String.fromCodePoint(parseInt(hex, 16));
    const hint = 'Write a placeholder as text. Put markup that is part of the text into <![CDATA[…]]>.';
    refuse(
      `The element <${child.name}> cannot be part of a message.`,
      placeIn(file, child.offset, child.name.length + 1),
      hint,
    );
  });
  return texts.join('');
}

function unitsIn(parent: Element): Element[] {
  return childrenNamed(parent, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    child.name.endsWith('unit') ? child : unitsIn(child),
  );
}

/** Of a unit of XLIFF 1.2, or a segment of XLIFF 2.0. A part that is not translated has no text. */
function readPart(file: TextFile, part: Element, takesSource: boolean): { source: string; text?: string } {
  const [sourceElement] = childrenNamed(part, 'source');
  const [target] = childrenNamed(part, 'target');
  const source = sourceElement ? textOf(file, sourceElement) : '';
  const text = target ? textOf(file, target) : '';
  const isWaiting = /^(new|needs-translation)$/.test(target?.attributes.state ?? '') && text === source;
  if (target && !isWaiting && (text !== '' || source === '')) return { source, text };
  return { source, text: takesSource || part.name === 'ignorable' ? source : undefined };
}

function entriesOf(file: TextFile, unit: Element, takesSource: boolean): Entry[] {
  const name = (unit.attributes.resname ?? unit.attributes.name) || undefined;
  const entryOf = (parts: Element[], at: Element): Entry => {
    const read = parts.map((part) => readPart(file, part, takesSource));
    const source = read.map((part) => part.source).join('');
    const text = read.every((part) => part.text !== undefined)
      ? read.map((part) => part.text).join('')
      : undefined;
    const key = name ?? (source || unit.attributes.id || '');
    return {
      key,
      text,
      source,
      isKeyedBySource: key === source,
      file,
      offset: at.offset,
      length: at.name.length + 1,
    };
  };
  if (unit.name === 'trans-unit') return [entryOf([unit], unit)];
  if (name !== undefined) return [entryOf(childrenNamed(unit, 'segment', 'ignorable'), unit)];
  return childrenNamed(unit, 'segment').map((segment) => entryOf([segment], segment));
}

function contentsOf(file: TextFile): Contents {
  const [root] = childrenNamed(parseXml(file), 'xliff');
  if (!root) refuse(`${basename(file.path)} has no <xliff> element around its contents.`, placeIn(file, 0));
  const budget = new Budget(file);
  const contents: Contents = { entries: [] };
  const hasTargets = /<(\w+:)?target[\s>]/.test(file.text);
  for (const part of childrenNamed(root, 'file')) {
    const sourceLanguage = part.attributes['source-language'] ?? root.attributes.srcLang;
    const targetLanguage = part.attributes['target-language'] ?? root.attributes.trgLang;
    const units = unitsIn(part);
    const isSourceOnly = targetLanguage === undefined && !hasTargets;
    contents.locale ??= isSourceOnly ? sourceLanguage : targetLanguage;
    for (const entry of units.flatMap((unit) =>
      entriesOf(file, unit, isSourceOnly || sourceLanguage === targetLanguage),
    )) {
      budget.spend(0, entry.offset);
      contents.entries.push(entry);
    }
  }
  return contents;
}

export const xliff: Format = {
  read: (file) => unlessRefused(() => contentsOf(file)),
  // Without a declaration, XML is UTF-8.
  declaredEncoding: (text) => /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(text)?.[1] ?? 'UTF-8',
};
