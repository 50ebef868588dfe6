// Answers why a package, a module or a value is shipped.
import { sortedUnique, type ModuleName } from '../../base';
import { declarationsOf, headerOf } from '../../source';
import { LIBRARY_MAIN } from '../../compile';
import { linksOf, type Definition, type Program } from '../../program';
import { keyOf, Owners, OURS } from '../owners';
import type { Explanation, Owner, Step } from '../report';
import type { Subject, Variant } from '../subject';
import { sum, type Weights } from '../weigh';
import { findChain } from './chain';
import { placeOfImport, placeOfUse } from './places';

const DEFAULT_IMPORTS = 'Basics List Maybe Result String Char Tuple Debug Platform Platform.Cmd Platform.Sub';

function namesOf({ package: name, module, value }: Owner): string[] {
  return [...(name ? [name] : []), module, `${module}.${value}`];
}

/** Leaves out what we have added, and names each value once. */
function stepsOf(chain: Owner[], { compiled }: Subject): Step[] {
  const written = chain.filter(
    (owner, index) => index === chain.length - 1 || (owner.package !== OURS && owner.module !== LIBRARY_MAIN),
  );
  return [...new Map(written.map((owner) => [keyOf(owner), owner])).values()].map((owner, index, all) => {
    const file = owner.package ? undefined : compiled.job.graph.modules.get(owner.module);
    return { ...owner, place: file && placeOfUse(file, owner.value, all[index + 1]) };
  });
}

function findUsers(program: Program, owners: Owners, isAsked: (each: Definition) => boolean): ModuleName[] {
  const links = linksOf(program);
  const asked = new Set(program.definitions.filter(isAsked));
  const users = new Set<Definition>();
  for (const definition of program.definitions.filter((each) => !asked.has(each)))
    links.forEachNeed(definition, (needed) => asked.has(needed) && users.add(definition));
  const written = [...users].map((each) => owners.of(each)).filter((owner) => owner.package !== OURS);
  return sortedUnique(written.map(({ module }) => module).filter((module) => module !== LIBRARY_MAIN));
}

function explainAbsence(name: string, { compiled, program }: Subject, owners: Owners): Explanation {
  const { graph, project } = compiled.job;
  if (project.dependencies.has(name)) return { kind: 'unused', what: 'package' };
  const known = new Set([...project.dependencies.keys(), ...DEFAULT_IMPORTS.split(' ')]);
  if (known.has(name)) return { kind: 'unused', what: 'module' };
  for (const [module, file] of graph.modules) {
    const { imports } = headerOf(file);
    if (imports.includes(name)) return { kind: 'unused', what: 'module', place: placeOfImport(file, name) };
    for (const each of [module, ...imports]) known.add(each);
  }
  for (const [module, file] of graph.modules) {
    for (const { kind, name: token } of declarationsOf(file)) {
      const qualified = `${module}.${token.text}`;
      if (qualified === name && kind !== 'type')
        return { kind: 'unused', what: 'value', place: placeOfUse(file, token.text, undefined) };
      if (kind !== 'type') known.add(qualified);
    }
  }
  for (const owner of program.definitions.map((each) => owners.of(each))) {
    if (owner.module === name) return { kind: 'unused', what: 'module' };
    if (namesOf(owner).includes(name)) return { kind: 'unused', what: 'value' };
    for (const each of namesOf(owner)) known.add(each);
  }
  return { kind: 'unknown', known: [...known] };
}

/** `whole` has no lazy modules, since the shell reaches those only by way of the loader. */
export function explain(
  name: string,
  subject: Subject,
  whole: Variant,
  { shell, chunks }: Weights,
): Explanation {
  const owners = new Owners(subject.compiled.job.project);
  const isAsked = (definition: Definition): boolean => namesOf(owners.of(definition)).includes(name);
  const [inShell = 0, ...inChunks] = [shell, ...chunks].map(({ shares }) =>
    sum(shares.filter((share) => namesOf(share).includes(name)).map(({ gzipped }) => gzipped)),
  );
  const chain = findChain(whole, subject.program, isAsked).map((each) => owners.of(each));
  if (chain.length === 0 && inShell + sum(inChunks) === 0) return explainAbsence(name, subject, owners);
  return {
    kind: 'shipped',
    inShell,
    inChunks: sum(inChunks),
    chain: stepsOf(chain, subject),
    users: findUsers(whole.program, owners, isAsked),
  };
}
