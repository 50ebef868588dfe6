import type { AnyNode } from 'acorn';
import {
  all,
  fail,
  getOrAdd,
  hash,
  memoByIdentity,
  ok,
  type FilePath,
  type Host,
  type Problem,
  type Result,
} from '../../base';
import { DeclarationSource, MENTIONS_SCHEME } from '../../source';
import { make, NO_FACTS, type Compiled, type Job } from '../../compile';
import {
  layersOf,
  literal,
  withLayers,
  type Layer,
  ownFileOf,
  parseProgram,
  synthetic,
  type Definition,
  type Program,
} from '../../program';
import { Rewrite } from '../rewrite';
import { findImporter, taggerOf } from './bundler-tags';
import { originalFieldNames } from './field-names';
import { locate } from './locate';
import { CLASS_PREFIX, type BundlerTags, type ReferenceHandling, type Site } from './reference';
import { findSchemeStrings } from './scheme-strings';
import { findTaggerUses, readTaggers, type Tagger } from './taggers';

function importOf(
  file: FilePath,
  specifier: string,
  className: string | undefined,
  isClass: boolean,
): Definition {
  const name = `${isClass ? CLASS_PREFIX : '$file$'}${hash(`${specifier}#${className}`)}`;
  const from = `from ${literal(specifier)};`;
  const code =
    className === undefined
      ? `import ${name} ${from}`
      : `import * as ${name}$classes ${from}\nvar ${name} = ${name}$classes[${literal(className)}];`;
  return synthetic(name, code, { role: { kind: 'import', specifier, file } });
}

/** The same code compiled without `--optimize`, and exactly as the compiler wrote it. */
async function compilePlain(host: Host, job: Job): Promise<Result<Program>> {
  const made = await make(host, { ...job, mode: 'plain' }, NO_FACTS);
  return made.ok ? parseProgram(made.value.code, { compilerVersion: job.compiler.version }) : made;
}

function tagsOf(handling: ReferenceHandling): BundlerTags | undefined {
  return handling.kind === 'import' ? handling.tags : undefined;
}

/** Links the definitions of one Program, and gathers the imports that they need. */
class Linker {
  /** By their code. */
  readonly imports = new Map<string, Definition>();
  #plainProgram: Promise<Result<Program>> | undefined;

  constructor(
    readonly host: Host,
    readonly job: Job,
    readonly taggers: Tagger[],
    readonly handling: ReferenceHandling,
  ) {}

  async link(definition: Definition, source: DeclarationSource): Promise<Result<Definition>> {
    const { host, handling } = this;
    const rewrite = new Rewrite(definition);
    const sites = await this.#findSites(rewrite, source);
    if (!sites.ok) return sites;
    if (handling.kind === 'leave') {
      for (const { reference } of sites.value) handling.notify?.(reference);
      return ok(definition);
    }

    const locateSite = async (site: Site): Promise<Result<Site & { file: FilePath }>> => {
      const { reference } = site;
      const file = await (reference.scheme === 'import'
        ? findImporter(host, this.job, reference)
        : locate(host, reference));
      return file.ok ? ok({ ...site, file: file.value }) : file;
    };
    const located = all(await Promise.all(sites.value.map(locateSite)));
    if (!located.ok) return located;
    for (const { node, reference, file } of located.value) {
      const className = handling.importsEachClass ? undefined : reference.className;
      const imported = importOf(
        file,
        handling.specifierOf(file, reference),
        className,
        reference.scheme === 'css',
      );
      const [name = ''] = getOrAdd(this.imports, imported.code, () => imported).names;
      rewrite.replace(node.start, node.end, name).mention(name);
    }
    return ok(rewrite.result());
  }

  /** In the order of the code. */
  async #findSites(rewrite: Rewrite, source: DeclarationSource): Promise<Result<Site[]>> {
    const fieldNames = await this.#fieldNames(rewrite);
    if (!fieldNames.ok) return fieldNames;
    const uses = findTaggerUses(rewrite.tree, source, this.taggers, (value) => fieldNames.value.get(value));
    for (const [{ dynamic }, problem] of uses.dynamic) {
      if (dynamic === 'error') return fail(problem);
      if (dynamic === 'warn') this.host.warn(problem);
    }
    const warn = (problem: Problem): void => this.host.warn(problem);
    const strings = findSchemeStrings(rewrite.tree, source, uses.taken, warn, tagsOf(this.handling));
    if (!strings.ok) return strings;
    return ok([...uses.sites, ...strings.value].sort((a, b) => a.node.start - b.node.start));
  }

  /** A `cssModules` tagger takes classes from the names of fields, which `--optimize` has changed. */
  async #fieldNames({ original, tree }: Rewrite): Promise<Result<Map<AnyNode, string>>> {
    const hasClasses = this.taggers.some(
      ({ kind, generated }) => kind === 'cssModules' && original.references.includes(generated),
    );
    if (!hasClasses || this.job.mode !== 'optimize') return ok(new Map());
    const plain = await (this.#plainProgram ??= compilePlain(this.host, this.job));
    return plain.ok ? ok(originalFieldNames(original, tree, plain.value, this.taggers)) : plain;
  }
}

function mayNameFiles(definition: Definition, taggers: Tagger[], tags: BundlerTags | undefined): boolean {
  return (
    MENTIONS_SCHEME.test(definition.code) ||
    (tags !== undefined && definition.code.includes(tags.prefix)) ||
    taggers.some(({ generated }) => definition.references.includes(generated))
  );
}

/** By what was looked for. */
const knownCandidates = memoByIdentity<Layer, Map<string, Definition[]>>(() => new Map());

/** Makes a search of a layer for the definitions that may name files. */
function candidateSearch(taggers: Tagger[], tags: BundlerTags | undefined): (layer: Layer) => Definition[] {
  const sought = JSON.stringify([tags?.prefix, taggers.map(({ generated }) => generated)]);
  return (layer) =>
    getOrAdd(knownCandidates(layer), sought, () => layer.filter((each) => mayNameFiles(each, taggers, tags)));
}

/** Replaces each string that names a file with a value that is imported from it. Only the app's own modules count. */
export async function linkFiles(
  host: Host,
  { options, job }: Compiled,
  program: Program,
  handling: ReferenceHandling,
): Promise<Result<Program>> {
  const configured = readTaggers(options, job);
  if (!configured.ok) return configured;
  const tags = tagsOf(handling);
  const taggers = [...configured.value, ...(tags ? [taggerOf(tags, job)] : [])];
  const linker = new Linker(host, job, taggers, handling);
  const candidatesIn = candidateSearch(taggers, tags);

  // One after another, so that stylesheets are always imported in the same order.
  const linked = new Map<Definition, Result<Definition>>();
  for (const definition of layersOf(program).flatMap(candidatesIn)) {
    const { origin } = definition;
    const file = ownFileOf(job, origin);
    if (origin && file)
      linked.set(definition, await linker.link(definition, new DeclarationSource(file, origin.name)));
  }
  const checked = all([...linked.values()]);
  if (!checked.ok) return checked;
  if (linker.imports.size === 0) return ok(program);
  const replacements = new Map([...linked.keys()].map((original, index) => [original, checked.value[index]]));
  const layers = layersOf(program).map((layer) =>
    candidatesIn(layer).length === 0 ? layer : layer.map((each) => replacements.get(each) ?? each),
  );
  return ok(withLayers(program, [[...linker.imports.values()], ...layers]));
}
