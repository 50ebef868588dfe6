import { basename, dirname, extname, resolve } from 'node:path';
import type { Node } from 'jsonc-parser';
import {
  all,
  capitalize,
  fail,
  findFiles,
  isGlob,
  ok,
  parseGlob,
  placeOf,
  relativePath,
  sortedUnique,
  treeOf,
  type FilePath,
  type Problem,
  type Result,
  type TextFile,
} from '@elm-parcel/core/base';
import type { GeneratorSettings } from '@elm-parcel/core/source';
import {
  caseOf,
  declaration,
  elmModule,
  elmString,
  listOfPairs,
  recordType,
  type Parameter,
} from '../elm/code';
import { nameAll, type Keyed } from '../elm/names';
import { readJsonInput, type Generator } from '../generator';
import { entriesIn } from '../input/json';
import { isPlural, messageCode, placeholdersOf } from './syntax/symfony';

interface Message extends Keyed {
  text: string;
}

interface Catalogue extends Keyed {
  file: TextFile;
  messages: Map<string, Message>;
}

function messagesIn(file: TextFile, parent: Node | undefined, prefix: string): Result<Message>[] {
  return entriesIn(file, parent).flatMap(({ key: name, node, place }) => {
    const key = prefix + name;
    if (node.children) return messagesIn(file, node, `${key}.`);
    if (node.type === 'string' || node.type === 'number')
      return [ok({ key, place, text: String(node.value) })];
    return [
      fail({ tag: 'generate', message: `The translation of "${key}" is not text.`, places: [place()] }),
    ];
  });
}

/** `en.json` and `messages.en.json` name their locale, and so does the folder in `en/messages.json`. */
function localesOf(paths: FilePath[]): string[] {
  const fromNames = paths.map((path) => basename(path, extname(path)).replace(/.*\./, ''));
  const isTelling =
    new Set(fromNames).size === paths.length &&
    fromNames.every((name) => /^[a-z]{2,3}([-_]\w+)*$/i.test(name));
  const fromFolders = paths.map((path) => basename(dirname(path)));
  return !isTelling && new Set(fromFolders).size === paths.length ? fromFolders : fromNames;
}

function findGaps(catalogues: Catalogue[], directory: FilePath): Problem[] {
  const known = new Map(catalogues.toReversed().flatMap(({ messages }) => [...messages]));
  return catalogues.flatMap(({ file, messages }): Problem[] => {
    const lacking = [...known].filter(([name]) => !messages.has(name)).map(([, message]) => message);
    if (lacking.length === 0) return [];
    const keys = lacking.map(({ key }) => JSON.stringify(key)).join(', ');
    const message = `${relativePath(directory, file.path)} lacks ${keys}, which another locale has.`;
    return [{ tag: 'generate', message, places: lacking.slice(0, 5).map((each) => each.place()) }];
  });
}

function translation(name: string, catalogues: Map<string, Catalogue>, takesLocale: boolean): Result<string> {
  const versions = [...catalogues].flatMap(([locale, { key: code, messages }]) => {
    const message = messages.get(name);
    return message ? [{ ...message, locale, code }] : [];
  });
  const counts = versions.some(({ text }) => isPlural(text));
  const placeholders = new Map(
    versions.flatMap(({ text, place }) => placeholdersOf(text).map((key) => [key, { key, place }])),
  );
  if (counts) placeholders.delete('count');
  const fields = nameAll([...placeholders.values()]);
  if (!fields.ok) return fields;

  const parameters: Parameter[] = [];
  if (takesLocale) parameters.push(['locale_', 'Locale']);
  if (counts) parameters.push(['count_', 'Int']);
  if (fields.value.size > 0)
    parameters.push(['values_', recordType([...fields.value.keys()].map((field) => [field, 'String']))]);
  const branches = versions.map(({ text, locale, code }): [string, string] => [
    capitalize(locale),
    messageCode(text, code, counts),
  ]);
  return ok(
    declaration(
      name,
      parameters,
      'String',
      takesLocale ? caseOf('locale_', branches) : (branches[0]?.[1] ?? ''),
    ),
  );
}

export const translations: Generator<GeneratorSettings<'translations'>> = (
  { translations: option },
  context,
) => {
  const { inputs, directory, module } = context;
  const takesLocale = isGlob(option.value);
  const paths = takesLocale
    ? findFiles(inputs, parseGlob(directory, option.value))
    : [resolve(directory, option.value)];
  const locales = localesOf(paths);
  const read = all(
    paths.map((path, index): Result<Catalogue> => {
      const input = readJsonInput(context, option, path);
      if (!input.ok) return input;
      const { file } = input.value;
      const flat = all(messagesIn(file, treeOf(file), ''));
      const messages = flat.ok ? nameAll(flat.value, takesLocale ? ['locales'] : []) : flat;
      return messages.ok
        ? ok({ key: locales[index] ?? '', place: () => ({ file: path }), file, messages: messages.value })
        : messages;
    }),
  );
  const catalogues = read.ok ? nameAll(read.value) : read;
  if (!catalogues.ok) return catalogues;
  const gaps = findGaps([...catalogues.value.values()], directory);
  if (gaps.length > 0) return fail(...gaps);

  const names = sortedUnique([...catalogues.value.values()].flatMap(({ messages }) => [...messages.keys()]));
  if (names.length === 0) {
    const message = `${option.value} ${paths.length === 0 ? 'matches no file' : 'holds no translations'}.`;
    return fail({ tag: 'generate', message, places: [placeOf(option.at)] });
  }
  const functions = all(names.map((name) => translation(name, catalogues.value, takesLocale)));
  if (!functions.ok) return functions;
  if (!takesLocale) return ok({ source: elmModule(module, names, [], functions.value) });

  const pairs = [...catalogues.value].map(([name, { key }]): [string, string] => [
    elmString(key),
    capitalize(name),
  ]);
  const type = `type Locale\n    = ${pairs.map(([, constructor]) => constructor).join('\n    | ')}`;
  const list = declaration('locales', [], 'List ( String, Locale )', listOfPairs(pairs));
  return ok({
    source: elmModule(module, ['Locale(..)', 'locales', ...names], [], [type, list, ...functions.value]),
  });
};
