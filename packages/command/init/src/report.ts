// What the command prints.
import type { Change, Draft } from './files/draft';
import type { PackageScripts } from './plan/scripts';
import type { Manager } from './survey/manager';

export function describeChange(draft: Draft, { path, isNew, reasons }: Change, isDryRun: boolean): string {
  const [created, changed] = isDryRun ? ['Would create', 'Would change'] : ['Created', 'Changed'];
  const heading = `${isNew ? created : changed} ${draft.show(path)}`;
  if (reasons.length === 1) return `${heading}: ${reasons[0]}`;
  return [`${heading}:`, ...reasons.map((reason) => `  - ${reason}`)].join('\n');
}

export function describeLeftToDo(tasks: string[]): string[] {
  return tasks.length === 0 ? [] : ['', 'Left to do by hand:', ...tasks.map((task) => `  - ${task}`)];
}

export function describePackageScripts({ name }: Manager, { serve, build }: PackageScripts): string[] {
  const commandOf = (script: string): string =>
    script === 'start' ? `${name} start` : `${name} run ${script}`;
  const lines = [
    ...(serve === undefined ? [] : [`To develop: ${commandOf(serve)}`]),
    ...(build === undefined ? [] : [`To ship:    ${commandOf(build)}`]),
  ];
  return lines.length === 0 ? [] : ['', ...lines];
}

export function describeKeeping(bundler: string | undefined, isDryRun: boolean): string[] {
  if (bundler === undefined) return [];
  const offer = `To stay with ${bundler} and swap only its plugin for Elm, run: parcel-elm init --keep-bundler`;
  if (isDryRun) return ['', offer];
  return ['', offer, `That still works, since ${bundler}'s config and scripts were left as they are.`];
}
