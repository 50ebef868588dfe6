// What a main needs in order to start.
import type { TextFile } from '@elm-parcel/core/base';
import { headerOf, startsUppercase } from '@elm-parcel/core/source';
import type { Main, Modules } from '../survey/elm-projects';
import { takeType, withoutQualifier, wordsAfter, type ElmType } from './elm-types';

/** What it draws into. */
export type Surface = 'node' | 'body' | 'nothing' | 'unknown';

const SURFACES = new Map<string, Surface>([
  ['sandbox', 'node'],
  ['element', 'node'],
  ['document', 'body'],
  ['application', 'body'],
  ['worker', 'nothing'],
]);

const EMPTY_VALUES = new Map([
  ['Int', '0'],
  ['Float', '0'],
  ['Bool', 'false'],
  ['String', "''"],
  ['List', '[]'],
  ['Array', '[]'],
]);

/** Aliases cannot be recursive, but a module that does not compile may have such a one. */
const MAX_ALIASES_FOLLOWED = 20;

function annotationOf(file: TextFile, name: string): ElmType | undefined {
  const words = wordsAfter(file, name, ':');
  return words && takeType(words);
}

function isNamed(type: ElmType | undefined, name: string): type is ElmType & { kind: 'named' } {
  return type?.kind === 'named' && withoutQualifier(type.name) === name;
}

export function surfaceOf({ file }: Main): Surface {
  if (isNamed(annotationOf(file, 'main'), 'Html')) return 'node';
  const surfaces = wordsAfter(file, 'main', '=')?.flatMap(
    (word) => SURFACES.get(withoutQualifier(word)) ?? [],
  );
  return surfaces?.[0] ?? 'unknown';
}

function findAlias(name: string, from: TextFile, modules: Modules): [ElmType, TextFile] | undefined {
  const bare = withoutQualifier(name);
  const imported = headerOf(from).imports.flatMap((each) => modules.get(each) ?? []);
  const qualifier = name.slice(0, -bare.length - 1);
  const isMeant = (file: TextFile): boolean => {
    const { name: moduleName } = headerOf(file);
    return moduleName === qualifier || wordsAfter(from, 'import', moduleName, 'as', qualifier) !== undefined;
  };
  for (const file of name === bare ? [from, ...imported] : imported.filter(isMeant)) {
    const words = wordsAfter(file, 'type', 'alias', bare, '=');
    if (words) return [takeType(words), file];
  }
  return undefined;
}

/** As JavaScript. `null` suits `()`, Maybe and Value. */
function emptyValueOf(type: ElmType, file: TextFile, modules: Modules, depth = 0): string {
  const inner = (each: ElmType): string => emptyValueOf(each, file, modules, depth);
  if (type.kind === 'tuple')
    return type.items.length === 0 ? 'null' : `[${type.items.map(inner).join(', ')}]`;
  if (type.kind === 'record') {
    const fields = type.fields.filter(([name]) => /^\p{L}[\p{L}\d_]*$/u.test(name));
    return `{ ${fields.map(([name, each]) => `${name}: ${inner(each)}`).join(', ')} }`;
  }
  const alias = depth < MAX_ALIASES_FOLLOWED ? findAlias(type.name, file, modules) : undefined;
  if (alias) return emptyValueOf(...alias, modules, depth + 1);
  return EMPTY_VALUES.get(withoutQualifier(type.name)) ?? 'null';
}

/** A value for the flags that the main accepts, as JavaScript. Nothing if it takes none, or does not say. */
export function emptyFlagsOf({ file, modules }: Main): string | undefined {
  const program = annotationOf(file, 'main');
  const takesNone = wordsAfter(file, 'main', '=')?.some((word) => withoutQualifier(word) === 'sandbox');
  const fromInit = program || takesNone ? undefined : annotationOf(file, 'init');
  const type = isNamed(program, 'Program') ? program.args[0] : fromInit;
  if (!type || (type.kind === 'tuple' && type.items.length === 0)) return undefined;
  if (type.kind === 'named' && !startsUppercase(type.name)) return undefined;
  return emptyValueOf(type, file, modules);
}
