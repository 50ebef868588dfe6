// lydell's forks of Elm's packages cannot be in the repository, so tests run on a stand-in unless ELM_HOME has them.
import { readFileSync } from 'node:fs';
import type { Folder } from '../folder';
import withStandIn from './postprocess.mjs';

/** ELM_HOME has a fork of elm/virtual-dom. */
export const IS_FORK = !!process.env.PARCEL_ELM_TEST_FORK;

/** Gives the options with which this project is built on a fork. */
export function optionsForFork(app: Folder): object {
  if (IS_FORK) return {};
  for (const file of ['kernel.js', 'postprocess.mjs'])
    app.write({ [`fork/${file}`]: readFileSync(new URL(file, import.meta.url)) });
  return { postprocess: './fork/postprocess.mjs' };
}

/** Does the same to a file that plain `elm make` wrote. */
export function putOnFork(app: Folder, file: string): void {
  if (!IS_FORK) app.write({ [file]: withStandIn(app.read(file)) });
}

/** A script that defines `translate`. */
export const TRANSLATOR = readFileSync(new URL('translator.js', import.meta.url), 'utf8');
