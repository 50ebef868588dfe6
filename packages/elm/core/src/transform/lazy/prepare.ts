// The first of two steps. It works on code as the compiler printed it, and leaves marks that outlast the optimizer.
import { getOrAdd, type FilePath, type GeneratedName, type Host } from '../../base';
import type { Compiled } from '../../compile';
import { ownFileOf, type Definition, type Program } from '../../program';
import { Rewrite } from '../rewrite';
import { fieldNameFilterOf } from './field-names';
import { patchKernel } from './kernel';
import { notSplit, warningsOf } from './warnings';
import { modulesBehind, chooseSplit, type LazyModuleOf, type LazySplit } from './split';

export const GUARD = '_Lazy_guard';

export interface Prepared {
  program: Program;
  lazyModuleOf: LazyModuleOf;
  /** For each lazy name that the shell mentions, its owner: all that has the same owner is fetched together. */
  owners: Map<GeneratedName, string>;
  /** The filter by which the loader knows the names that a decoder may ask for. */
  fieldNameFilter: string;
}

/** A lazy module owns its definitions, and the constants that need no other lazy module. */
function ownerOf(entry: Definition, { shell }: LazySplit, lazyModuleOf: LazyModuleOf): string {
  const modules = modulesBehind([entry], shell.links, lazyModuleOf);
  return modules.length === 1 ? modules.join() : entry.names.join();
}

function withMarks({ guards, shell }: LazySplit): Map<Definition, Definition> {
  const rewrites = new Map<Definition, Rewrite>();
  const rewriteOf = (definition: Definition): Rewrite =>
    getOrAdd(rewrites, definition, () => new Rewrite(definition));
  for (const { definition, node } of guards)
    rewriteOf(definition)
      .replace(node.start, node.start, `${GUARD}(`)
      .replace(node.end, node.end, ')')
      .mention(GUARD);
  const marked = new Map([...rewrites].map(([definition, rewrite]) => [definition, rewrite.result()]));

  // The optimizer would look through an alias, and the shell would then mention its target without a check.
  for (const entry of shell.entries) {
    if (entry.role.kind !== 'alias') continue;
    const code = `var ${entry.names.join()} = (0, ${entry.role.of});`;
    marked.set(entry, { ...entry, code, role: { kind: 'other' } });
  }
  return marked;
}

/** Nothing if the program stays whole. */
export function prepareLazy(
  host: Host,
  { options, job }: Compiled,
  program: Program,
  roots: GeneratedName[],
  lazyFiles: Set<FilePath>,
): Prepared | undefined {
  const lazyModuleOf: LazyModuleOf = ({ origin }) => {
    const file = ownFileOf(job, origin);
    return file && lazyFiles.has(file.realPath) ? origin?.module : undefined;
  };
  if (!program.definitions.some(lazyModuleOf)) return undefined;
  const kernel = options.postprocess || job.mode === 'debug' ? undefined : patchKernel(program);
  if (!kernel) {
    host.warn(notSplit(options, job));
    return undefined;
  }

  const split = chooseSplit(program, roots, lazyModuleOf, kernel.fields);
  for (const warning of warningsOf(split, job, lazyModuleOf)) host.warn(warning);
  if (split.shell.entries.size === 0) return undefined;

  const owners = new Map<GeneratedName, string>();
  for (const entry of split.shell.entries)
    for (const name of entry.names) owners.set(name, ownerOf(entry, split, lazyModuleOf));
  const marked = withMarks(split);
  const definitions = program.definitions.map((each) => marked.get(each) ?? kernel.patched.get(each) ?? each);
  return {
    program: { ...program, definitions },
    lazyModuleOf,
    owners,
    fieldNameFilter: fieldNameFilterOf(program),
  };
}
