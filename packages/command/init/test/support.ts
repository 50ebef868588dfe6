import { expect } from 'vitest';
import type { Files, Folder } from '../../../../test/support/folder';
import { changedSince, contentsOf, folderWith } from '../../../../test/support/init';
import { parcelElm } from '../../../../test/support/node';
import { ROOT } from '../../../../test/support/paths';

/** A folder with these files and our package. No compiler or package manager is within reach. */
export function before(files: Files): Folder {
  const app = folderWith(files).link('node_modules/parcel-config-elm', ROOT);
  Object.assign(app.env, { PATH: app.path('../bin'), npm_config_user_agent: undefined });
  return app;
}

/** Runs `init --no-install`, and checks that a dry run before it and a second run after it change nothing. */
export function init(app: Folder): string {
  const untouched = contentsOf(app);
  const dry = parcelElm(app, 'init', '--no-install', '--dry-run');
  expect(changedSince(untouched, app)).toEqual([]);
  const { status, stdout, stderr } = parcelElm(app, 'init', '--no-install');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });

  const named = (output: string) =>
    [...output.matchAll(/^(?:Created|Changed|Would create|Would change) ([^:]+):/gm)]
      .map(([, file]) => file)
      .filter((file) => !file.startsWith('../') && app.exists(file))
      .sort();
  expect(named(stdout)).toEqual(changedSince(untouched, app));
  expect(named(dry.stdout)).toEqual(named(stdout));

  const done = contentsOf(app);
  expect(parcelElm(app, 'init', '--no-install').status).toBe(0);
  expect(changedSince(done, app)).toEqual([]);
  return stdout;
}

export function leftToDo(output: string): string[] {
  const [, list = ''] = /Left to do by hand:\n((?: {2}- .*\n)*)/.exec(output) ?? [];
  return [...list.matchAll(/^ {2}- (.*)/gm)].map(([, task]) => task);
}

export const manifestOf = (app: Folder) => JSON.parse(app.read('package.json'));
