// Core's stages as they are installed, for tests that run them in their own process.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Folder } from './folder';
import { ROOT } from './paths';

export const loadPackage = (path: string) =>
  createRequire(import.meta.url)(join(ROOT, 'packages/parcel/config/node_modules/@elm-parcel', path));

export const loadCore = (stage: string) => loadPackage(`core/dist/${stage}`);

export const core = {
  ...loadCore('base'),
  ...loadCore('source'),
  ...loadCore('compile'),
  ...loadCore('program'),
};

function valueOf(result) {
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}

const memories = new WeakMap<Folder, object>();

/** Each project's builds share one, as those of a workspace do. */
function memoryOf(app: Folder): object {
  if (!memories.has(app)) {
    const memory = new core.Memory();
    memories.set(app, memory);
    onTestFinished(() => memory.clear());
  }
  return memories.get(app);
}

/** The plan of a build under hot reload. */
export async function planHot(app: Folder, makeMode = 'plain', entries = ['src/Main.elm']) {
  const inputs = new core.Inputs(undefined, { ...process.env, ...app.env }, memoryOf(app));
  const host = { inputs, root: app.root, progress() {}, warn() {} };
  const group = entries.map((entry) => app.path(entry));
  const selection = { group, exposed: group, declared: false, optionsDirectory: app.root };
  const sources = valueOf(await core.gatherSources(host, selection, async () => core.ok([])));
  const settings = { mode: 'development', minifies: false, hotReloads: true, makeMode };
  return { host, plan: valueOf(await core.planCompile(host, sources, settings)) };
}

/** The stages up to the Program, as the pipeline runs them, and which way they took. */
export async function readHot(...args: Parameters<typeof planHot>) {
  const { host, plan } = await planHot(...args);
  const spliced = await core.readEdit(host, plan);
  if (spliced) return { way: 'spliced', ...spliced };
  const code = await core.compile(host, plan);
  return { way: 'whole', ...(code.ok ? core.readProgram(host, code.value, plan) : code) };
}
