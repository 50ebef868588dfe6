import { hash } from '../../base/hash';
import type { Host } from '../../base/host';
import type { Job } from '../../compile/job';
import { getOrAdd } from '../../base/memo';
import type { Options } from '../../source/options';
import { synthetic, type Definition } from '../../program/definition';
import { packagePrefix } from '../../program/generated-names';
import type { Program } from '../../program/program';
import { Rewrite } from '../rewrite';
import { literal } from '../../program/syntax';
import { all, fail, ok, type Result } from '../../base/problem';
import { originalFieldNames } from './field-names';
import { DeclarationSource } from '../../source/elm-syntax/declaration-source';
import { MENTIONS_SCHEME, type FileReference, type Site } from './reference';
import { findSchemeStrings } from './scheme-strings';
import { findTaggerUses, readTaggers, type Tagger } from './taggers';

/** Gives the specifier from which to import a file's value, or nothing to leave the string as it is. */
export type ResolveReference = (reference: FileReference) => Promise<Result<string | undefined>>;

export interface LinkRequest {
  host: Host;
  job: Job;
  options: Options;
  resolve: ResolveReference;
  /** The same code compiled without `--optimize`. It is asked for only when field names are needed. */
  plainProgram(): Promise<Result<Program>>;
}

function importOf(specifier: string, className: string | undefined): Definition {
  const name = `$file$${hash(`${specifier}#${className}`)}`;
  const from = `from ${literal(specifier)};`;
  const code =
    className === undefined
      ? `import ${name} ${from}`
      : `import * as ${name}$classes ${from}\nvar ${name} = ${name}$classes[${literal(className)}];`;
  return synthetic(name, code, { shape: { kind: 'import', specifier } });
}

async function findSites(
  rewrite: Rewrite,
  source: DeclarationSource,
  taggers: Tagger[],
  request: LinkRequest,
): Promise<Result<Site[]>> {
  const { original, tree } = rewrite;
  const hasClasses = taggers.some(
    ({ kind, generated }) => kind === 'cssModules' && original.references.includes(generated),
  );
  const plain = hasClasses && request.job.mode === 'optimize' ? await request.plainProgram() : undefined;
  if (plain?.ok === false) return plain;
  const names = plain && originalFieldNames(original, tree, plain.value, taggers);
  const uses = findTaggerUses(tree, source, taggers, (value) => names?.get(value));

  for (const [{ dynamic }, problem] of uses.dynamic) {
    if (dynamic === 'error') return fail(problem);
    if (dynamic === 'warn') request.host.warn(problem);
  }
  const strings = findSchemeStrings(tree, source, uses.taken);
  return strings.ok
    ? ok([...uses.sites, ...strings.value].sort((a, b) => a.node.start - b.node.start))
    : strings;
}

/** Replaces each string that names a file with a value that is imported from it. Only the app's own modules count. */
export async function linkFiles(program: Program, request: LinkRequest): Promise<Result<Program>> {
  const { project, graph } = request.job;
  const taggers = readTaggers(request.options, request.job);
  if (!taggers.ok) return taggers;
  const own = packagePrefix(project.packageName);
  const imports = new Map<string, Definition>();

  const link = async (definition: Definition, source: DeclarationSource): Promise<Result<Definition>> => {
    const rewrite = new Rewrite(definition);
    const sites = await findSites(rewrite, source, taggers.value, request);
    if (!sites.ok) return sites;
    const specifiers = all(await Promise.all(sites.value.map(({ reference }) => request.resolve(reference))));
    if (!specifiers.ok) return specifiers;
    sites.value.forEach(({ node, reference }, index) => {
      const specifier = specifiers.value[index];
      if (specifier === undefined) return;
      const imported = importOf(specifier, reference.className);
      const [name = ''] = getOrAdd(imports, imported.code, () => imported).names;
      rewrite.replace(node.start, node.end, name).mention(name);
    });
    return ok(rewrite.result());
  };

  // One after another, so that stylesheets are always imported in the same order.
  const linked: Result<Definition>[] = [];
  for (const definition of program.definitions) {
    const { origin, code, references } = definition;
    const file = origin?.packagePrefix === own ? graph.modules.get(origin.module) : undefined;
    const namesFiles =
      file &&
      (MENTIONS_SCHEME.test(code) || taggers.value.some((each) => references.includes(each.generated)));
    linked.push(
      origin && namesFiles
        ? await link(definition, new DeclarationSource(file, origin.name))
        : ok(definition),
    );
  }
  const definitions = all(linked);
  if (!definitions.ok) return definitions;
  return ok(
    imports.size === 0 ? program : { ...program, definitions: [...imports.values(), ...definitions.value] },
  );
}
