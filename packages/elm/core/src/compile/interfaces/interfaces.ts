import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrAdd, hash, once, type FilePath, type ModuleName } from '../../base';
import { compilerStuff, moduleCacheFile, type Job } from '../job';
import { readDependencyInterfaces, readElmi } from './elmi';
import type { ModuleInterface, TypeName, Union } from './types';

export interface CacheFile {
  bytes: Uint8Array;
  digest: string;
}

export function readCacheBytes(path: FilePath): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export function readCacheFile(path: FilePath): CacheFile | undefined {
  const bytes = readCacheBytes(path);
  return bytes && { bytes, digest: hash(bytes) };
}

/** Decodes a file again only if it changed. Most are the same as at the last compile. */
class Decoder<Value> {
  readonly #decoded = new Map<FilePath, { digest: string; value: Value | undefined }>();

  constructor(readonly decode: (bytes: Uint8Array) => Value | undefined) {}

  /** With the digest that the file is known to have, it need not even be read. */
  valueAt(path: FilePath, knownDigest?: string): Value | undefined {
    const last = this.#decoded.get(path);
    if (last && last.digest === knownDigest) return last.value;
    const file = readCacheFile(path);
    if (!file) return undefined;
    const value = last?.digest === file.digest ? last.value : this.decode(file.bytes);
    this.#decoded.set(path, { digest: file.digest, value });
    return value;
  }
}

const moduleDecoder = new Decoder(readElmi);
const packagesDecoder = new Decoder(readDependencyInterfaces);

/** The interfaces of a project's modules. Use it right after a compile, while holding the lock. */
export class Interfaces {
  readonly #modules = new Map<ModuleName, ModuleInterface | undefined>();
  readonly #packages = once(() => packagesDecoder.valueAt(join(compilerStuff(this.job), 'i.dat')));
  /** Whether every module that was asked for could be read. */
  complete = true;

  constructor(
    readonly job: Job,
    readonly knownDigestOf: (name: ModuleName) => string | undefined = () => undefined,
  ) {}

  module(name: ModuleName): ModuleInterface | undefined {
    const module = getOrAdd(this.#modules, name, () =>
      moduleDecoder.valueAt(moduleCacheFile(this.job, name, 'elmi'), this.knownDigestOf(name)),
    );
    this.complete &&= module !== undefined;
    return module;
  }

  /** The module that declares the type, in the project or in a package. */
  homeOf(type: TypeName): ModuleInterface | undefined {
    if (type.package === this.job.project.packageName) return this.module(type.module);
    const packages = this.#packages();
    this.complete &&= packages !== undefined;
    return packages?.get(`${type.package}:${type.module}`);
  }

  unionOf = (type: TypeName): Union | undefined => this.homeOf(type)?.unions().get(type.name);
}
