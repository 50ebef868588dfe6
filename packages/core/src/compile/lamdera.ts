// Lamdera's compiler is a fork of Elm's, and gives Elm's version as its own.
import spawn from 'cross-spawn';
import { finished, getOrAdd, type Inputs, type TextFile } from '../base';
import { findValue, type Project } from '../source';
import type { Compiler } from './compiler';

const CODEC = /^w3_(encode|decode)_/;
const ANSWER_TIMEOUT_MS = 30_000;

const answers = new Map<string, Promise<boolean>>();

/** Its file can have any name, so it is asked. Elm does not know the flag. */
export function isLamdera(inputs: Inputs, { path, identity }: Compiler): Promise<boolean> {
  return getOrAdd(answers, identity, async () => {
    const options = { env: inputs.environment, timeout: ANSWER_TIMEOUT_MS, windowsHide: true };
    const { stdout } = await finished(() => spawn(path, ['--version-full'], options));
    return stdout.startsWith('lamdera-');
  });
}

/**
 * Lamdera adds two such values to a module's interface for each of its types. They call the package
 * lamdera/codecs, and without that the compiler crashes on a main that mentions one.
 */
export function isUnusableCodec(project: Project, file: TextFile | undefined, name: string): boolean {
  const isAdded = CODEC.test(name) && !(file && findValue(file, name));
  return isAdded && !project.dependencies.has('lamdera/codecs');
}
