import { ok, type FilePath, type Host, type Problem, type Result } from '../base';
import { gatherSources, type GenerateModules, type Selection } from '../source';
import { compile, planCompile } from '../compile';
import { readProgram, type ReadProgram } from '../program';
import { transform, type Transformed } from '../transform';

/** Stands where a bundler would give the URLs of the chunks. */
export const URLS_SPECIFIER = 'elm-lazy-urls';

const PRODUCTION = { mode: 'production', minifies: true } as const;

/** What is measured: one compile, which can be transformed with any choice of lazy modules. */
export interface Subject extends ReadProgram {
  host: Host;
  selection: Selection;
  /** Those that the "lazy" option names. */
  lazyFiles: Set<FilePath>;
}

/** The subject as a build would leave it with some files lazy. */
export interface Variant extends Transformed {
  warnings: Problem[];
}

export async function readSubject(
  host: Host,
  selection: Selection,
  generateModules: GenerateModules,
): Promise<Result<Subject>> {
  const sources = await gatherSources(host, selection, generateModules);
  if (!sources.ok) return sources;
  const plan = await planCompile(host, sources.value, { ...PRODUCTION, hotReloads: false });
  if (!plan.ok) return plan;
  const code = await compile(host, plan.value);
  if (!code.ok) return code;
  const read = readProgram(host, code.value, plan.value);
  return read.ok ? ok({ ...read.value, host, selection, lazyFiles: sources.value.lazyFiles }) : read;
}

/** Its warnings are kept from the user, who may not have asked for this variant. */
export async function variantOf(subject: Subject, lazyFiles: Set<FilePath>): Promise<Result<Variant>> {
  const { host, compiled, program } = subject;
  const warnings: Problem[] = [];
  const transformed = await transform({ ...host, warn: (each) => warnings.push(each) }, compiled, program, {
    ...PRODUCTION,
    bundlerName: 'the bundler',
    engines: { arrowFunctions: true },
    references: { kind: 'leave' },
    lazy: { urls: { specifier: URLS_SPECIFIER, file: host.root } },
    lazyFiles,
    mayBePrerendered: true,
  });
  return transformed.ok ? ok({ ...transformed.value, warnings }) : transformed;
}
