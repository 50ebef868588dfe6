import { basename, dirname, join, resolve } from 'node:path';
import {
  all,
  bareRelativePath,
  fail,
  findFiles,
  findOutdated,
  isCurrent,
  isGenerated,
  isRecord,
  MARK,
  ok,
  placeInJson,
  removeGenerated,
  writeGenerated,
  type FilePath,
  type GeneratedFile,
  type Host,
  type Inputs,
  type Result,
} from '@elm-parcel/core/base';
import {
  findFramework,
  findOptions,
  listStaticFiles,
  findProject,
  scanHeader,
  warnOfCaseInOptions,
  type Copy,
  type GenerateModules,
  type GeneratorSettings,
  type Options,
  type Project,
} from '@elm-parcel/core/source';
import { fileList } from './file-list';
import {
  applyFrameworkChanges,
  findFrameworkChanges,
  updateFramework,
  type FrameworkChanges,
} from './frameworks/update';
import type { Generated, GeneratorContext } from './generator';
import { routes } from './routes/routes';
import { script } from './script';
import { translations } from './translations/translations';

export interface GenerationPlan {
  modules: GeneratedFile[];
  /** Modules that we generated for settings that are gone. */
  leftovers: FilePath[];
  copies: Copy[];
  /** For the modules of a framework, which have no mark of ours. */
  framework?: FrameworkChanges;
}

/** By the module's path. An edit to Elm code must not run every generator again. */
class LastRuns extends Map<FilePath, { inputs: Inputs; generated: Generated }> {}

function runGenerator(
  settings: GeneratorSettings,
  context: GeneratorContext,
): Result<Generated> | Promise<Result<Generated>> {
  if ('translations' in settings) return translations(settings, context);
  if ('routes' in settings) return routes(settings, context);
  if ('files' in settings) return fileList(settings, context);
  return script(settings, context);
}

async function runIfChanged(
  options: Options,
  settings: GeneratorSettings,
  context: GeneratorContext,
): Promise<Result<Generated>> {
  const lastRuns = context.inputs.memory.of(LastRuns);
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
  plan: GenerationPlan,
): Result<GenerationPlan> {
  const lists = ({ sourceDirectories }: Project): boolean =>
    sourceDirectories.some((each) => inputs.realPath(each) === inputs.realPath(directory));
  if (!lists(project)) {
    // In an app with several Elm projects, the modules may be meant for another one.
    const owner = findProject(inputs, directory, options);
    if (owner.ok && lists(owner.value)) return ok(plan);
    const entry = JSON.stringify(bareRelativePath(project.directory, directory));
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

function folderOnDisk(inputs: Inputs, directory: FilePath, path: string): FilePath {
  return inputs.spell(directory, resolve(directory, path)).path;
}

/** Runs the generators, and writes nothing. */
async function planModules(
  { inputs, warn }: Host,
  options: Options,
  project: Project,
): Promise<Result<GenerationPlan>> {
  const plan: GenerationPlan = { modules: [], leftovers: [], copies: [] };
  if (!options.generate) return ok(plan);
  const directory = folderOnDisk(inputs, options.directory, options.generate.directory.value);
  const pathOf = (module: string): FilePath => {
    const path = `${join(...module.split('.'))}.elm`;
    return join(folderOnDisk(inputs, directory, dirname(path)), basename(path));
  };
  const runs = [...options.generate.modules].map(async ([module, settings]) => {
    const result = await runIfChanged(options, settings, {
      module,
      path: pathOf(module),
      directory: options.directory,
      inputs,
    });
    return result.ok ? ok({ module, ...result.value }) : result;
  });
  const results = all(await Promise.all(runs));
  if (!results.ok) return results;
  for (const { module, source, extraModules = [], copies = [], warnings = [] } of results.value) {
    for (const [name, code] of new Map([[module, source], ...extraModules])) {
      const text = `-- ${MARK} Edit its input instead: see "generate" in package.json.\n\n\n${code}`;
      plan.modules.push({ path: pathOf(name), text });
    }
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
export function applyPlan(
  inputs: Inputs,
  { modules, leftovers, framework }: GenerationPlan,
): Result<FilePath[]> {
  // These go first: where the disk ignores case, the leftover Api.elm is the very file of a new API.elm.
  const removed = all(leftovers.map((path) => removeGenerated(path, 'generate')));
  if (!removed.ok) return removed;
  const { paths, problems } = writeGenerated(inputs, modules, 'generate');
  if (problems.length > 0) return fail(...problems);
  if (!framework) return ok(paths);
  const applied = applyFrameworkChanges(inputs, framework);
  return applied.ok ? ok([...paths, ...framework.outdated.keys()]) : applied;
}

/** The files that `applyPlan` would write. */
export function checkPlan(inputs: Inputs, { modules, framework }: GenerationPlan): Result<FilePath[]> {
  const outdated = findOutdated(inputs, modules, 'generate');
  return outdated.ok ? ok([...outdated.value, ...(framework?.outdated.keys() ?? [])]) : outdated;
}

/** What a build does before it compiles. */
export const generateModules: GenerateModules = async (host, options, project) => {
  const plan = await planModules(host, options, project);
  if (!plan.ok) return plan;
  const applied = applyPlan(host.inputs, plan.value);
  if (!applied.ok) return applied;

  // A framework comes second, since a generator of ours may write one of its pages.
  const framework = findFramework(host.inputs, options);
  if (!framework.ok) return framework;
  if (framework.value?.project.directory !== project.directory) return ok(plan.value.copies);
  const updated = await updateFramework(host, framework.value);
  return updated.ok ? ok([...listStaticFiles(host.inputs, framework.value), ...plan.value.copies]) : updated;
};

/** The plan for the options that count in the root. */
export async function planForRoot(host: Host): Promise<Result<GenerationPlan>> {
  const options = findOptions(host, host.root);
  if (!options.ok) return options;
  const { generate, directory } = options.value;
  const framework = findFramework(host.inputs, options.value);
  if (!framework.ok) return framework;
  if (!generate && !framework.value) {
    const message =
      'package.json has no "generate" option under "parcel-elm", so there is nothing to generate.';
    return fail({ tag: 'generate', message });
  }
  warnOfCaseInOptions(host, options.value);
  const folder = folderOnDisk(host.inputs, directory, generate?.directory.value ?? '.');
  const project = findProject(host.inputs, folder, options.value);
  const plan = project.ok ? await planModules(host, options.value, project.value) : project;
  if (!plan.ok || !framework.value) return plan;
  const changes = await findFrameworkChanges(host.inputs, framework.value);
  if (!changes.ok) return changes;
  const leftovers = [...plan.value.leftovers, ...changes.value.leftovers];
  return ok({ ...plan.value, leftovers, framework: changes.value });
}
