import type { ModuleName } from '../../base';
import { tokenize } from './lexer';

/** The tokens after `import M` with which every value of M can be used without a qualifier. */
const EXPOSING_ALL = /^(as \S+ )?exposing \( \.\. \)/;
const LONGEST_EXPOSING_ALL = 6;

/** The tokens that are no comments, and how many of them come before the first declaration. */
function wordsOf(source: string): { words: string[]; headerLength: number } {
  const tokens = [...tokenize(source)].filter(({ kind }) => kind !== 'doc');
  const lastImport = tokens.findLastIndex(({ text }) => text === 'import');
  const body = tokens.findIndex(({ column }, index) => index > lastImport && column === 1);
  return { words: tokens.map(({ text }) => text), headerLength: body === -1 ? tokens.length : body };
}

/**
 * Whether the source of an importer may use or import one of these values of `module`, or take it for another of its
 * name. It errs toward yes. Where it says no, Elm makes the same of the source with those values and without them.
 */
export function mayUseValues(source: string, module: ModuleName, values: ReadonlySet<string>): boolean {
  if (![...values].some((value) => source.includes(value))) return false;
  const { words, headerLength } = wordsOf(source);
  const exposesAll = words.some(
    (word, index) =>
      word === module &&
      words[index - 1] === 'import' &&
      EXPOSING_ALL.test(words.slice(index + 1, index + 1 + LONGEST_EXPOSING_ALL).join(' ')),
  );
  return words.some((word, index) => {
    const name = word.slice(word.lastIndexOf('.') + 1);
    // Any qualifier counts, since several modules can share an alias.
    const isQualified = name !== word;
    return values.has(name) && (isQualified || exposesAll || index < headerLength);
  });
}
