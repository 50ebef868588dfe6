// Why the compiler of an npm package did not run, where the package itself shows the cause.
import { isRecord, type FilePath, type Inputs, type Problem } from '../base';
import {
  describeSystem,
  findCompilerPackage,
  hasOfficialBinary,
  installHints,
  npmCommandFor,
  THIS_SYSTEM,
  type VersionTest,
} from './compiler-packages';
import { manifestOfShim, resolveBinary } from './compiler-search';

export function explainMissingBinary(
  inputs: Inputs,
  path: FilePath,
  fits?: VersionTest,
): Problem | undefined {
  const manifest = manifestOfShim(inputs, path);
  if (!manifest) return undefined;
  const { name, version: release, optionalDependencies } = manifest;
  const version = String(release).replace(/-.*/, '');
  const binaries = isRecord(optionalDependencies) ? Object.keys(optionalDependencies) : [];
  // Older releases have no such packages, and download the official binary.
  if (binaries.length === 0 && hasOfficialBinary('0.19.1')) return undefined;

  const cannotRun = `The Elm compiler at ${path} cannot run`;
  const binary = binaries.find((each) => each.endsWith(THIS_SYSTEM));
  if (binary === undefined) {
    return {
      tag: 'compiler',
      message: `${cannotRun}: the package ${name}@${release} has no binary for ${describeSystem()}.`,
      hints: [
        `Remove it, with "npm uninstall ${name}".`,
        ...installHints(fits ?? ((each) => each === version)),
      ],
    };
  }
  if (resolveBinary(inputs.realPath(path), binary) !== undefined) return undefined;
  return {
    tag: 'compiler',
    message: `${cannotRun}: its binary for ${describeSystem()}, the package ${binary}, is not installed.`,
    hints: [
      'Delete node_modules, and install again on this system, with optional dependencies.',
      'A container or WSL cannot share node_modules with its host.',
    ],
  };
}

export function explainEndlessShim(path: FilePath): Problem {
  const isSame: VersionTest = (version) => version === '0.19.1';
  const better = findCompilerPackage(isSame);
  return {
    tag: 'compiler',
    message: `The Elm compiler at ${path} cannot run: its npm package's install script has not run.`,
    hints: better ? [`Run "${npmCommandFor(better)}", which needs no script.`] : installHints(isSame),
  };
}
