// Which bundlers other than Parcel the project has.
import { basename, dirname } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import { findDeclared, packageScriptsOf, startsProgram } from './declared';
import type { Survey } from './survey';

export const UNPLUGIN = 'unplugin-elm';

const BUNDLERS = [
  { title: 'Vite', command: 'vite', packages: ['vite', 'vite-plugin-elm'] },
  { title: 'Rspack', command: 'rspack', packages: ['@rspack/core', '@rspack/cli'] },
  { title: 'webpack', command: 'webpack', packages: ['webpack', 'webpack-cli', 'elm-webpack-loader'] },
] as const;

export interface OtherBundler {
  title: string;
  /** Also the name of our entry point for it. */
  command: (typeof BUNDLERS)[number]['command'];
  /** Those that it reads by default. */
  configs: TextFile[];
}

/** Those with a config come first, since Vite may be there only for tests. */
export function findOtherBundlers({ draft, manifest, scripts }: Survey): OtherBundler[] {
  const found = BUNDLERS.flatMap(({ title, command, packages }) => {
    const named = scripts.filter(({ path }) =>
      new RegExp(`^${command}\\.config\\.[cm]?[jt]s$`).test(basename(path)),
    );
    const configs = named.filter(({ path }) => dirname(path) === draft.root || named.length === 1);
    const isUsed =
      configs.length > 0 ||
      packages.some((name) => findDeclared(manifest, name)) ||
      packageScriptsOf(manifest).some(([, script]) => startsProgram(script, command));
    return isUsed ? [{ title, command, configs }] : [];
  });
  return found.sort((a, b) => Number(b.configs.length > 0) - Number(a.configs.length > 0));
}
