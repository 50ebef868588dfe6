// For hot reload a program is printed as one part for the runtime and one for each Elm module.
// A part takes the values that it needs by name, and gives its own. Parts do not name each other, so an edit
// changes only the part of the module that was edited.
import { getOrAdd, hash, haveSameItems, inDependencyOrder, memoByIdentity, type TextFile } from '../../base';
import type { Job } from '../../compile';
import {
  layeredLinksOf,
  layersOf,
  Links,
  linksOfLayer,
  literal,
  localFileOf,
  ownFileOf,
  type Definition,
  type Layer,
  type LayeredLinks,
  type Origin,
  type Program,
  type Reach,
} from '../../program';
import type { Piece } from '../print';
import { runtimeMembers } from './runtime-part';

export interface Part {
  /** The same in every build. */
  name: string;
  /** The same for parts that do the same, and have the same source. */
  digest: string;
  /** In characters. */
  size: number;
  definitions: Definition[];
  /** Its source, if that is the app's own or a local package's. */
  file?: TextFile;
  /** The members of its object in the page, apart from the digest. */
  members(): Piece[];
}

/** What is worth remembering about some definitions, since most parts stay the same from build to build. */
interface Summary extends Pick<Part, 'digest' | 'size' | 'definitions'> {
  sources: TextFile[];
  /** The names of the parts whose definitions they use. */
  needs: Set<string>;
}

const RUNTIME = 'runtime';

/** By the first definition. */
const summaries = new WeakMap<Definition, Summary>();

const digestOf = memoByIdentity((definition: Definition): string => hash(definition.code));

const partNameOf = memoByIdentity(
  ({ packagePrefix, module }: Origin): string => `${packagePrefix} ${module}`,
);

/** What a part's source map is made from. elm.json stands for the published packages. */
function sourcesOf(job: Job, file: TextFile | undefined, definitions: Definition[]): TextFile[] {
  if (file) return [file];
  const local = job.patch ? definitions.flatMap(({ origin }) => localFileOf(job, origin) ?? []) : [];
  return [job.project.elmJson, ...new Set(local)];
}

function summarize(definitions: Definition[], sources: TextFile[], links: LayeredLinks): Summary {
  const [first] = definitions;
  const known = first && summaries.get(first);
  if (known && haveSameItems(known.sources, sources) && haveSameItems(known.definitions, definitions))
    return known;
  const needs = new Set<string>();
  for (const name of new Set(definitions.flatMap(({ references }) => references)))
    for (const { origin } of links.declarersOf(name)) if (origin) needs.add(partNameOf(origin));
  // The order of definitions follows from their users, and any that the compiler gives is right.
  const versions = sources.map((source) => `${source.path} ${source.hash}`);
  const digest = hash(`${definitions.map(digestOf).sort()} ${versions}`);
  const size = definitions.reduce((sum, { code }) => sum + code.length, 0);
  const summary = { definitions, sources, digest, size, needs };
  if (first) summaries.set(first, summary);
  return summary;
}

function moduleMembers(definitions: Definition[], links: LayeredLinks): Piece[] {
  const own = new Set(definitions.flatMap(({ names }) => names));
  const needed = new Set(definitions.flatMap(({ references }) => references));
  const taken = [...needed].filter((each) => !own.has(each) && links.declarersOf(each).length > 0);
  return [
    "evaluate: function ($take) { 'use strict';",
    taken.map((each) => `var ${each} = $take(${literal(each)});`).join(' '),
    ...definitions,
    `return { ${[...own]} }; }`,
  ];
}

const runtimeIn = memoByIdentity((layer: Layer) => {
  const kernel = layer.filter(({ origin, role }) => !origin && role.kind !== 'import');
  const needed = linksOfLayer(layer).links.reachedFrom(kernel);
  return { needed, definitions: layer.filter((each) => needed.has(each)) };
});

/** Sorts what is wanted of a layer, and is not the runtime's, by the names of its parts. */
const modulesIn = memoByIdentity((layer: Layer) =>
  memoByIdentity((wanted: Layer) => {
    const byName = new Map<string, Definition[]>();
    for (const definition of wanted)
      if (definition.origin && !runtimeIn(layer).needed.has(definition))
        getOrAdd(byName, partNameOf(definition.origin), () => []).push(definition);
    return byName;
  }),
);

/**
 * The runtime is the kernel with the packages' code that it needs, and is the same for every main of the program.
 * The modules hold the rest of what is wanted, in the order to run them. Definitions that import files are in neither.
 */
export function cutIntoParts(
  program: Program,
  wanted: Reach,
  job: Job,
  isMapped: boolean,
): { runtime: Part; modules: Part[] } {
  const links = layeredLinksOf(program);
  const partOf = (name: string, definitions: Definition[]): Part & Pick<Summary, 'needs'> => {
    const origin = name === RUNTIME ? undefined : definitions[0]?.origin;
    const file = ownFileOf(job, origin) ?? localFileOf(job, origin);
    const { digest, size, needs } = summarize(
      definitions,
      isMapped ? sourcesOf(job, file, definitions) : [],
      links,
    );
    const members = (): Piece[] =>
      name === RUNTIME
        ? runtimeMembers(definitions, new Links(definitions))
        : moduleMembers(definitions, links);
    return { name, digest, size, needs, definitions, file, members };
  };
  const runtime = layersOf(program).flatMap((layer) => runtimeIn(layer).definitions);
  // Layers are in order already, so only the parts of one layer need sorting.
  const modules = layersOf(program).flatMap((layer) => {
    const reached = wanted.get(layer);
    const byName = reached ? [...modulesIn(layer)(reached.definitions)] : [];
    const parts = byName.map(([name, definitions]) => partOf(name, definitions));
    if (parts.length < 2) return parts;
    const named = new Map(parts.map((part) => [part.name, part]));
    return inDependencyOrder(named, ({ needs }) => needs).map(([, part]) => part);
  });
  return { runtime: partOf(RUNTIME, runtime), modules };
}
