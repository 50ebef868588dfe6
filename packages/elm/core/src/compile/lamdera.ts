// Lamdera's compiler is a fork of Elm's, and gives Elm's version as its own.
import { join } from 'node:path';
import { findFiles, getOrAdd, hash, type Inputs, type TextFile } from '../base';
import { findValue, type Project } from '../source';
import { askCompiler } from './ask-compiler';
import type { Compiler } from './compiler';

const CODEC = /^w3_(encode|decode)_/;

/** By the compiler's identity. */
class LamderaAnswers extends Map<string, Promise<boolean>> {}

/** Its file can have any name, so it is asked. Elm does not know the flag. */
export function askIfLamdera(inputs: Inputs, { path, identity }: Compiler): Promise<boolean> {
  return getOrAdd(inputs.memory.of(LamderaAnswers), identity, async () => {
    const { stdout } = await askCompiler(path, '--version-full', inputs.environment);
    return stdout.startsWith('lamdera-');
  });
}

/** Lamdera copies the scripts in the folder elm-pkg-js into its output, so they count as part of the compiler. */
export function withEmbeddedScripts(inputs: Inputs, compiler: Compiler, project: Project): Compiler {
  const paths = findFiles(inputs, { base: join(project.directory, 'elm-pkg-js'), pattern: '*.js' });
  const scripts = paths.map((path) => [path, inputs.read(path)?.hash]);
  return { ...compiler, identity: `${compiler.identity} ${hash(JSON.stringify(scripts))}` };
}

/**
 * Lamdera adds two such values to a module's interface for each of its types. They call the package
 * lamdera/codecs, and without that the compiler crashes on a main that mentions one.
 */
export function isUnusableCodec(project: Project, file: TextFile | undefined, name: string): boolean {
  const isAdded = CODEC.test(name) && !(file && findValue(file, name));
  return isAdded && !project.dependencies.has('lamdera/codecs');
}
