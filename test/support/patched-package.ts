// A project that uses a package whose sources a test patches.
import { ELM_VERSION } from './elm';
import { nodeEntry, workerMain } from './elm-sources';
import type { Folder } from './folder';
import { installWords } from './own-package';
import { project } from './project';

export const ELM = 'src/Words.elm';
export const KERNEL = 'src/Elm/Kernel/Words.js';
export const DETAILS = `elm-stuff/${ELM_VERSION}/d.dat`;

export function withWords(home: string, main = workerMain('Main', 'Words.text', 'import Words')) {
  const app = project({ 'src/Main.elm': main, ...nodeEntry('./Main.elm') });
  const folder = installWords(app, home);
  const patch = (file: string, from: string, to: string): Folder =>
    app.edit(`${folder}/${file}`, from, to).remove(`${folder}/artifacts.dat`);
  return { app, folder, patch };
}
