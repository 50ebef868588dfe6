// `parcel-elm init`: survey the folder, plan every change in a draft, save that, and run the other programs.
import { Inputs, ok, type FilePath, type Result } from '@elm-parcel/core/base';
import { Draft } from './files/draft';
import { save } from './files/save';
import { planKeepingBundler } from './keep/plan';
import { planSetup, type NextSteps } from './plan/plan';
import { describeChange, describeKeeping, describeLeftToDo, describePackageScripts } from './report';
import { runElmInit } from './run/elm-init';
import { withoutPlugAndPlay } from './run/environment';
import { findWorkingCompiler } from './run/find-compiler';
import { install, installCommand } from './run/install';
import { takeSurvey, type Survey } from './survey/survey';

export interface InitOptions {
  cwd: FilePath;
  /** Any folder of the command's own code. */
  commandFolder: FilePath;
  env: Record<string, string | undefined>;
  isDryRun: boolean;
  installs: boolean;
  keepsBundler: boolean;
  say(line: string): void;
}

async function installStep(
  survey: Survey,
  { mainPackage }: NextSteps,
  { isDryRun, installs, say }: InitOptions,
): Promise<Result<undefined>> {
  const command = installCommand(survey.manager).join(' ');
  if (!installs) say(`To install the packages, run: ${command}`);
  else if (isDryRun) say(`Would run: ${command}`);
  else {
    say(`Running ${command}, which updates node_modules and the lock file`);
    return install(survey, mainPackage);
  }
  return ok(undefined);
}

async function elmJsonStep(
  survey: Survey,
  nextSteps: NextSteps,
  options: InitOptions,
): Promise<Result<undefined>> {
  if (options.isDryRun) {
    options.say('Would create elm.json: made by "elm init"');
    return ok(undefined);
  }
  const compiler = await findWorkingCompiler(survey, nextSteps.compiler);
  if (compiler.ok) {
    const made = await runElmInit(survey.draft, compiler.value);
    if (made.ok) options.say('Created elm.json: made by "elm init"');
    return made;
  }
  if (options.installs) return compiler;
  options.say(`Then run "${survey.draft.command}" again, to have the compiler make elm.json.`);
  return ok(undefined);
}

async function runPrograms(
  survey: Survey,
  nextSteps: NextSteps,
  options: InitOptions,
): Promise<Result<undefined>> {
  const installed = nextSteps.needsInstall ? await installStep(survey, nextSteps, options) : ok(undefined);
  if (!installed.ok) return installed;
  if (nextSteps.needsElmJson) return elmJsonStep(survey, nextSteps, options);
  if (!nextSteps.checksCompiler || !options.installs || options.isDryRun) return ok(undefined);
  const compiler = await findWorkingCompiler(survey, nextSteps.compiler);
  return compiler.ok ? ok(undefined) : compiler;
}

export async function init(options: InitOptions): Promise<Result<undefined>> {
  const { isDryRun, keepsBundler, say } = options;
  const inputs = new Inputs(undefined, withoutPlugAndPlay(options.env));
  const command = keepsBundler ? 'parcel-elm init --keep-bundler' : 'parcel-elm init';
  const draft = new Draft(inputs, inputs.realPath(options.cwd), command);
  const survey = takeSurvey(draft, options.commandFolder);
  if (!survey.ok) return survey;
  const nextSteps = await (keepsBundler ? planKeepingBundler : planSetup)(survey.value);
  if (!nextSteps.ok) return nextSteps;

  const { changes } = draft;
  const { needsInstall, needsElmJson, isUnfinished } = nextSteps.value;
  const isDone = changes.length === 0 && !needsInstall && !needsElmJson && !isUnfinished;
  say(isDone ? 'The project is set up already. Nothing was changed.' : `Found ${nextSteps.value.found}.`);
  const saved = isDryRun ? ok(undefined) : save(draft, changes);
  if (!saved.ok) return saved;
  for (const change of changes) say(describeChange(draft, change, isDryRun));

  const ran = await runPrograms(survey.value, nextSteps.value, options);
  // Also after a failure, since the next run finds a project that has moved, and would not list these.
  for (const line of describeLeftToDo(draft.leftToDo)) say(line);
  if (ran.ok && !isDryRun)
    for (const line of describePackageScripts(survey.value.manager, nextSteps.value.scripts)) say(line);
  for (const line of describeKeeping(nextSteps.value.couldKeep, isDryRun)) say(line);
  return ran;
}
