import { join, relative } from 'node:path';
import {
  build,
  findAllMembers,
  findOptionsFor,
  Inputs,
  ok,
  selectMains,
  type BuildRequest,
  type Built,
  type FilePath,
  type Host,
  type Lookup,
  type Options,
  type Problem,
  type Result,
  type Selection,
} from '@elm-parcel/core';

export interface Target {
  options: Options;
  selection: Selection;
}

/** Builds without Parcel, from one folder. */
export class Workspace implements Host {
  readonly inputs: Inputs;
  readonly root: FilePath;
  readonly lookup: Lookup;
  readonly warnings: Problem[] = [];

  constructor(
    cwd: FilePath,
    env: Record<string, string | undefined> = process.env,
    readonly progress: (message: string) => void = () => {},
  ) {
    this.inputs = new Inputs(undefined, env);
    this.root = this.inputs.realPath(cwd);
    this.lookup = { inputs: this.inputs, root: this.root };
  }

  warn = (problem: Problem): void => void this.warnings.push(problem);

  /** What an import of these paths or globs, together, would give. */
  async select(paths: string[]): Promise<Result<Target>> {
    const here = join(this.root, 'the current folder');
    // Here a leading slash is the file system's root, and not the project's.
    const texts = paths.map((path) => (path.startsWith('/') ? relative(this.root, path) : path));
    const members = await findAllMembers(
      this.lookup,
      texts.map((text) => ({ text, from: [here], place: () => undefined })),
    );
    if (!members.ok) return members;
    const options = findOptionsFor(this.inputs, members.value[0]?.file ?? here, here);
    if (!options.ok) return options;
    const selection = await selectMains(this.lookup, options.value, members.value);
    return selection.ok ? ok({ options: options.value, selection: selection.value }) : selection;
  }

  build(
    target: Target,
    request: Pick<BuildRequest, 'mode' | 'makeMode' | 'resolveReference'>,
  ): Promise<Result<Built>> {
    return build({
      ...target,
      ...request,
      host: this,
      lookup: this.lookup,
      minifies: false,
      engines: { arrowFunctions: true },

      digestsTypes: false,
    });
  }
}
