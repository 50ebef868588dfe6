// Imports the plugin into a config, in the way that the config imports other things.
import type { FilePath } from '@elm-parcel/core/base';
import { lineEndingOf, splice } from '../../files/layout';
import { Outline, TOP } from '../../files/outline';

const REST_OF_LINE = /[ \t]*(\/\/.*)?(?=[\r\n]|$)/y;
const DOC_COMMENT_AT_END = /\/\*\*(?:[^*]|\*(?!\/))*\*\/[ \t]*(\r?\n)?$/;

/** A name for the plugin that the script does not use. */
export function chooseName(outline: Outline): string {
  const names = ['elm', 'elmPlugin', 'unpluginElm'];
  return names.find((name) => outline.find(name).length === 0) ?? 'unpluginElm2';
}

function isEsModule(outline: Outline, path: FilePath): boolean {
  const isStatement = (index: number): boolean =>
    outline.parentOf(index) === TOP && outline.at(index - 1) !== '.' && outline.at(index + 1) !== '(';
  return /\.m[jt]s$/.test(path) || [...outline.find('import'), ...outline.find('export')].some(isStatement);
}

export function importStatement(outline: Outline, path: FilePath, name: string, specifier: string): string {
  const strings = outline.words.filter(({ kind }) => kind === 'string');
  const quote = 2 * strings.filter(({ text }) => text.startsWith('"')).length > strings.length ? '"' : "'";
  const semicolon = outline.find(';').some((index) => outline.parentOf(index) === TOP) ? ';' : '';
  const quoted = quote + specifier + quote;
  const statement = isEsModule(outline, path)
    ? `import ${name} from ${quoted}`
    : `const ${name} = require(${quoted})`;
  return statement + semicolon;
}

/** The end of the line, if a statement ends with this word and nothing else is on that line. */
function endOfStatement(outline: Outline, last: number): number | undefined {
  const hasSemicolon = outline.at(last + 1) === ';';
  const endsWithout = /^(import|export|const|let|var|function|module)$/.test(outline.at(last + 1));
  if (outline.parentOf(last + 1) !== TOP || !(hasSemicolon || endsWithout)) return undefined;
  REST_OF_LINE.lastIndex = outline.endOf(hasSemicolon ? last + 1 : last);
  return REST_OF_LINE.test(outline.text) ? REST_OF_LINE.lastIndex : undefined;
}

/** For a script that uses the name already. The import comes after the last one above that use. */
export function addImport(text: string, path: FilePath, name: string, specifier: string): string {
  const outline = new Outline(text);
  const [firstUse = Infinity] = outline.find(name);
  const all = [...outline.specifiers.keys()].filter((index) => index < firstUse);
  const statements = all.filter((index) => outline.at(index - 1) !== '(');
  const ends = statements.length > 0 ? statements : all.map((index) => index + 1);
  const directive = outline.words[0]?.kind === 'string' ? [0] : [];
  const after = [...directive, ...ends].flatMap((last) => endOfStatement(outline, last) ?? []).at(-1);

  const statement = importStatement(outline, path, name, specifier);
  const ending = lineEndingOf(text);
  if (after !== undefined) return splice(text, after, after, ending + statement);
  // A doc comment belongs to the first statement. Others, such as "@ts-check", must stay on top.
  const top = text.slice(0, outline.startOf(0)).replace(DOC_COMMENT_AT_END, '').length;
  return splice(text, top, top, statement + ending + ending);
}
