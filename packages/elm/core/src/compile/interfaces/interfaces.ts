import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrAdd, hash, type FilePath, type ModuleName } from '../../base';
import { compilerStuff, type Job } from '../job';
import { readDependencyInterfaces, readElmi } from './elmi';
import type { ModuleInterface, TypeName, Union } from './types';

interface CompilerFile {
  path: FilePath;
  bytes: Buffer;
  digest: string;
}

function readCompilerFile(path: FilePath): CompilerFile | undefined {
  try {
    const bytes = readFileSync(path);
    return { path, bytes, digest: hash(bytes) };
  } catch {
    return undefined;
  }
}

/** Decodes a file again only if it changed. Most are the same as at the last compile. */
function remembering<Value>(decode: (bytes: Buffer) => Value): (file?: CompilerFile) => Value | undefined {
  const decoded = new Map<FilePath, { digest: string; value: Value }>();
  return (file) => {
    if (!file) return undefined;
    const { path, bytes, digest } = file;
    if (decoded.get(path)?.digest !== digest) decoded.set(path, { digest, value: decode(bytes) });
    return decoded.get(path)?.value;
  };
}

const decodeModule = remembering(readElmi);
const decodePackages = remembering(readDependencyInterfaces);

/** The interfaces of a project's own modules. Use it right after a compile, while holding the lock. */
export class Interfaces {
  readonly #files = new Map<string, CompilerFile | undefined>();
  /** Whether every module that was asked for could be read. */
  complete = true;

  constructor(readonly job: Job) {}

  /** A digest of the module's interface. While that stays the same, its importers need no compiling. */
  digestOf(name: ModuleName): string | undefined {
    return this.#moduleFile(name)?.digest;
  }

  module(name: ModuleName): ModuleInterface | undefined {
    const module = decodeModule(this.#moduleFile(name));
    this.complete &&= module !== undefined;
    return module;
  }

  ownUnion = (type: TypeName): Union | undefined =>
    type.package === this.job.project.packageName
      ? this.module(type.module)?.unions().get(type.name)
      : undefined;

  /** Also looks in the packages, which takes longer. */
  anyUnion = (type: TypeName): Union | undefined => {
    const packages = decodePackages(this.#file('i.dat'));
    this.complete &&= packages !== undefined;
    return this.ownUnion(type) ?? packages?.get(`${type.package}:${type.module}`)?.unions().get(type.name);
  };

  #moduleFile(name: ModuleName): CompilerFile | undefined {
    return this.#file(`${name.replaceAll('.', '-')}.elmi`);
  }

  #file(name: string): CompilerFile | undefined {
    return getOrAdd(this.#files, name, () => readCompilerFile(join(compilerStuff(this.job), name)));
  }
}
