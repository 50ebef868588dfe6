import { startsUppercase } from '../elm-source/lexer';
import type { GeneratedName, ModuleName } from '../names';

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

export function generatedName(packageName: string, module: ModuleName, name: string): GeneratedName {
  return `${packagePrefix(packageName)}$${module.replaceAll('.', '$')}$${name}`;
}

/** Our name for the function that starts a main. */
export function initName(module: ModuleName): GeneratedName {
  return `$init$${module.replaceAll('.', '$')}`;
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
  return /^(?:\$.+\$|_[A-Z]\w*_|[FA]\d?$)/.test(name);
}
