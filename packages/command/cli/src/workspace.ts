import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  build,
  Inputs,
  select,
  type BuildRequest,
  type FilePath,
  type Host,
  type Printer,
  type Problem,
  type Result,
  type Selection,
} from '@elm-parcel/core';
import { generateModules } from '@elm-parcel/generators';

/** The host of builds without Parcel, from one folder. */
export class Workspace implements Host {
  readonly inputs: Inputs;
  readonly root: FilePath;
  readonly warnings: Problem[] = [];

  constructor(
    cwd: FilePath,
    env: Record<string, string | undefined> = process.env,
    readonly progress: (message: string) => void = () => {},
  ) {
    this.inputs = new Inputs(undefined, env);
    this.root = this.inputs.realPath(cwd);
  }

  warn = (problem: Problem): void => {
    // One command can select and build many times.
    if (!this.warnings.some((each) => isDeepStrictEqual(each, problem))) this.warnings.push(problem);
  };

  /** What an import of these paths or globs, together, would give. */
  select(paths: string[]): Promise<Result<Selection>> {
    // Paths are relative to a file, and messages say to which. This one stands for the folder.
    const from = join(this.root, 'the current folder');
    const mentions = paths.map((path) => ({
      // Here a leading slash is the file system's root, and not the project's. Two start a network share.
      text: /^\/(?!\/)/.test(path) ? relative(this.root, path) : path,
      from: [from] satisfies [FilePath],
      place: () => undefined,
    }));
    return select(this, { kind: 'paths', mentions, from });
  }

  build(
    request: Pick<BuildRequest, 'selection' | 'mode' | 'makeMode' | 'references' | 'followsTypesOption'>,
  ): Promise<Result<Printer>> {
    const engines = { arrowFunctions: true };
    return build(this, { ...request, generateModules, engines, minifies: false, hotReloads: false });
  }
}
