// The page that Elm Land makes from "html" in elm-land.json.
import { isRecord } from '@elm-parcel/core/base';
import type { JsonFile } from '../../files/json-file';
import { escapeHtml } from '../../pages/new-pages';

const ATTRIBUTE_NAME = /^[^\s"'<>/=\p{Cc}]+$/u;

/** As in Elm Land, both `true` and `false` give the bare name, and a number gives nothing. */
function printAttributes(config: JsonFile, attributes: unknown): string {
  const { draft } = config;
  const printed = Object.entries(isRecord(attributes) ? attributes : {}).map(([name, value]) => {
    if (!ATTRIBUTE_NAME.test(name)) {
      draft.addToDo(
        `${draft.show(config.path)}: ${JSON.stringify(name)} was left out, since no attribute can have that name.`,
      );
      return '';
    }
    if (typeof value === 'boolean') return ` ${name}`;
    return typeof value === 'string' ? ` ${name}="${escapeHtml(value)}"` : '';
  });
  return printed.join('');
}

/** Its body is empty. */
export function printElmLandPage(config: JsonFile): string {
  const attributesOf = (tag: string): string =>
    printAttributes(config, config.get('app', 'html', 'attributes', tag));
  const elements = (tag: string, ending: string): string[] =>
    [config.get('app', 'html', tag)]
      .flat()
      .map((each) => printAttributes(config, each))
      .filter((attributes) => attributes !== '')
      .map((attributes) => `<${tag}${attributes}${ending}`);
  const title = config.get('app', 'html', 'title');
  const head = [
    ...elements('meta', ' />'),
    ...(title ? [`<title>${escapeHtml(String(title))}</title>`] : []),
    ...elements('link', ' />'),
    ...elements('script', '></script>'),
  ];
  return [
    '<!doctype html>',
    `<html${attributesOf('html')}>`,
    `  <head${attributesOf('head')}>`,
    ...head.map((line) => `    ${line}`),
    '  </head>',
    '  <body>',
    '  </body>',
    '</html>\n',
  ].join('\n');
}
