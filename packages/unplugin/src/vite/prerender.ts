import { resolve } from 'node:path';
import type { Environment } from 'vite';
import { describeProblems, ElmError, type ElmModules } from '@elm-parcel/modules';
import type { PluginContext } from '../rollup/hooks.js';

/** `files` are those that Vite has just written. */
export async function prerenderPages(
  context: Pick<PluginContext, 'warn'>,
  { root, base, build, logger }: Environment['config'],
  modules: ElmModules,
  files: string[],
): Promise<void> {
  const { mode, mayBePrerendered } = modules.settings.target;
  const entries = files.filter((file) => file.endsWith('.html'));
  if (mode !== 'production' || !mayBePrerendered || entries.length === 0) return;
  const site = { folder: resolve(root, build.outDir), entries, publicUrl: base };
  const onProgress = (message: string): void => logger.info(message);
  const answer = await modules.workspace.prerender(site, modules.root, { onProgress });
  for (const warning of answer.warnings) context.warn(describeProblems([warning]));
  if (!answer.ok) throw new ElmError(answer.problems);
}
