import type { GeneratedName, ModuleName } from '../base';
import { startsUppercase } from '../source';

/** The Elm declaration that a definition was made from. */
export interface Origin {
  /** As in generated names: `$author$project`. */
  packagePrefix: string;
  module: ModuleName;
  name: string;
}

export function packagePrefix(packageName: string): string {
  return `$${packageName.replaceAll('-', '_').replace('/', '$')}`;
}

/** Elm gives every application the same name. */
export const APPLICATION_PREFIX = packagePrefix('author/project');

export function generatedName(packageName: string, module: ModuleName, name: string): GeneratedName {
  return `${packagePrefix(packageName)}$${module.replaceAll('.', '$')}$${name}`;
}

/** Tells cheaply whether code may hold a name that is not safe. It does not match the commonest emoji. */
export const MAY_BE_UNSAFE = /await|[\ud800-\ud83b\ud840-\udbff]/;

/**
 * A module reserves `await`, and a bundler may print a name as a string if it has a letter beyond U+FFFF.
 * No Elm name starts with an underscore or has a dollar sign, so the new names clash with none.
 */
export function safeName(name: string): string {
  if (name === 'await') return '_await';
  return name.replace(/[\u{10000}-\u{10ffff}]/gu, (letter) => `$$${letter.codePointAt(0)?.toString(16)}`);
}

/** Our name for the function that starts a main. */
export function initName(module: ModuleName): GeneratedName {
  return safeName(`$init$${module.replaceAll('.', '$')}`);
}

/** Nothing for the kernel's names. */
export function originOf(generated: GeneratedName): Origin | undefined {
  const [before, author, project, ...rest] = generated.split('$');
  const name = rest.pop();
  // A value that refers to itself is computed by `$author$project$Main$cyclic$value`.
  const module = rest.at(-1) === 'cyclic' ? rest.slice(0, -1) : rest;
  if (before !== '' || !name || module.length === 0 || !module.every(startsUppercase)) return undefined;
  return { packagePrefix: `$${author}$${project}`, module: module.join('.'), name };
}

/** Whether the compiler or its kernel chose the name. Such a name is never shadowed by a local one. */
export function isCompilerName(name: string): boolean {
  return /^(?:\$.[^$]*\$|_[A-Z]\w*_|[FA]\d?$)/.test(name);
}
