import { resolve } from 'node:path';
import { applyPlan, fail, findOptions, findProject, planModules, type Result } from '@elm-parcel/core';
import { checkFiles } from './check';
import { announce } from './terminal';
import type { Workspace } from './workspace';

export async function generateCommand(workspace: Workspace, check: boolean): Promise<Result<unknown>> {
  const { inputs } = workspace;
  const options = findOptions(inputs, workspace.root);
  if (!options.ok) return options;
  const { generate, directory } = options.value;
  if (!generate)
    return fail({
      tag: 'generate',
      message: 'package.json has no "generate" option under "parcel-elm", so there is nothing to generate.',
    });
  const project = findProject(inputs, resolve(directory, generate.directory.value), options.value);
  const plan = project.ok ? await planModules(workspace, options.value, project.value) : project;
  if (!plan.ok) return plan;
  const { modules, leftovers } = plan.value;
  if (check) return checkFiles(inputs, modules, leftovers, 'generate');
  const written = applyPlan(inputs, plan.value);
  if (written.ok) announce('Wrote', written.value);
  if (written.ok) announce('Removed', leftovers);
  return written;
}
