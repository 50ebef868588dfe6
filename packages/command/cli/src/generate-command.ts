import type { Problem } from '@elm-parcel/core';
import { applyPlan, planForRoot } from '@elm-parcel/generators';
import { checkFiles } from './check';
import { announce } from './terminal';
import type { Workspace } from './workspace';

export async function generateCommand(workspace: Workspace, check: boolean): Promise<Problem[]> {
  const plan = await planForRoot(workspace);
  if (!plan.ok) return plan.problems;
  const { modules, leftovers } = plan.value;
  if (check) return checkFiles(workspace.inputs, modules, leftovers, 'generate');
  const written = applyPlan(workspace.inputs, plan.value);
  if (!written.ok) return written.problems;
  announce('Wrote', written.value);
  announce('Removed', leftovers);
  return [];
}
