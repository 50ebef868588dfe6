import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scanHeader } from '../source/elm-syntax/header';
import { isGenerated, MARK, writeGenerated, type GeneratedFile } from '../base/generated-file';
import { findFiles } from '../base/glob';
import type { Inputs } from '../base/inputs';
import { isRecord, placeInJson } from '../base/json';
import { relativePath } from '../base/paths';
import { isCurrent } from '../base/is-current';
import type { Host } from '../base/host';
import type { FilePath } from '../base/names';
import type { Options } from '../source/options';
import { all, fail, ok, type Result } from '../base/problem';
import { findProject, type Project } from '../source/project';
import { files } from './files';
import type { Copy, Generated, GeneratorContext } from './generator';
import { routes } from './routes';
import { script } from './script';
import type { Settings } from '../source/generator-settings';
import { translations } from './translations';

export interface Plan {
  modules: GeneratedFile[];
  /** Modules that we generated for settings that are gone. */
  leftovers: FilePath[];
  copies: Copy[];
}

// An edit to Elm code must not run every generator again.
const lastRuns = new Map<FilePath, { inputs: Inputs; generated: Generated }>();

function runGenerator(
  settings: Settings,
  context: GeneratorContext,
): Result<Generated> | Promise<Result<Generated>> {
  if ('translations' in settings) return translations(settings, context);
  if ('routes' in settings) return routes(settings, context);
  return 'files' in settings ? files(settings, context) : script(settings, context);
}

async function runIfChanged(
  options: Options,
  settings: Settings,
  context: GeneratorContext,
): Promise<Result<Generated>> {
  const last = lastRuns.get(context.path);
  if (last && isCurrent(last.inputs)) {
    context.inputs.absorb(last.inputs);
    return ok(last.generated);
  }
  const inputs = context.inputs.fresh();
  if (options.file) inputs.statFile(options.file);
  const result = await runGenerator(settings, { ...context, inputs });
  context.inputs.absorb(inputs);
  if (result.ok) lastRuns.set(context.path, { inputs, generated: result.value });
  return result;
}

function checkProject(
  inputs: Inputs,
  options: Options,
  project: Project,
  directory: FilePath,
  plan: Plan,
): Result<Plan> {
  const lists = ({ sourceDirectories }: Project): boolean =>
    sourceDirectories.some((each) => inputs.realPath(each) === inputs.realPath(directory));
  if (!lists(project)) {
    // In an app with several Elm projects, the modules may be meant for another one.
    const owner = findProject(inputs, directory, options);
    if (owner.ok && lists(owner.value)) return ok(plan);
    const entry = JSON.stringify(relativePath(project.directory, directory).replace(/^\.\//, ''));
    const isPackage = project.kind === 'package';
    return fail({
      tag: 'generate',
      message: `Elm cannot find the generated modules, because ${entry} is not one of its source directories.`,
      places: [placeInJson(project.elmJson, ['source-directories'])],
      hints: [
        isPackage
          ? 'A package has only "src". Generate into that.'
          : `Add ${entry} to "source-directories" in elm.json.`,
      ],
    });
  }
  const { dependencies } = project.outline;
  const direct = isRecord(dependencies) && isRecord(dependencies.direct) ? dependencies.direct : dependencies;
  if (
    isRecord(direct) &&
    !('elm/url' in direct) &&
    plan.modules.some(({ text }) => scanHeader(text).imports.includes('Url'))
  ) {
    const places = [placeInJson(project.elmJson, ['dependencies'], 'key')];
    return fail({
      tag: 'generate',
      message: 'The generated modules need elm/url.',
      places,
      hints: ['Run "npx elm install elm/url".'],
    });
  }
  return ok(plan);
}

/** Runs the generators, and writes nothing. */
export async function planModules(
  { inputs, warn }: Host,
  options: Options,
  project: Project,
): Promise<Result<Plan>> {
  const plan: Plan = { modules: [], leftovers: [], copies: [] };
  if (!options.generate) return ok(plan);
  const directory = resolve(options.directory, options.generate.directory.value);
  const runs = [...options.generate.modules].map(async ([module, settings]) => {
    const path = `${join(directory, ...module.split('.'))}.elm`;
    const result = await runIfChanged(options, settings, {
      module,
      path,
      directory: options.directory,
      inputs,
    });
    return result.ok ? ok({ path, ...result.value }) : result;
  });
  const results = all(await Promise.all(runs));
  if (!results.ok) return results;
  for (const { path, source, copies = [], warnings = [] } of results.value) {
    plan.modules.push({
      path,
      text: `-- ${MARK} Edit its input instead: see "generate" in package.json.\n\n\n${source}`,
    });
    plan.copies.push(...copies);
    warnings.forEach(warn);
  }
  const scratch = inputs.fresh();
  plan.leftovers = findFiles(scratch, { base: directory, pattern: '**/*.elm' }).filter(
    (path) =>
      !plan.modules.some((module) => module.path === path) && isGenerated(scratch.read(path)?.text ?? ''),
  );
  return checkProject(inputs, options, project, directory, plan);
}

/** Returns the files that it wrote. */
export function applyPlan(inputs: Inputs, { modules, leftovers }: Plan): Result<FilePath[]> {
  const written = all(modules.map((module) => writeGenerated(inputs, module, 'generate')));
  if (!written.ok) return written;
  for (const path of leftovers) rmSync(path, { force: true });
  return ok(modules.filter((_, index) => written.value[index]).map(({ path }) => path));
}
