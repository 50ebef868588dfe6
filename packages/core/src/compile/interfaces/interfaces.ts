import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrAdd, memoByIdentity, type FilePath, type ModuleName } from '../../base';
import { compilerStuff, type Job } from '../job';
import { readDependencyInterfaces, readElmi } from './elmi';
import { innerTypesOf, keyOf, type ElmType, type ModuleInterface, type TypeName, type Union } from './types';

// Most files are the same as at the last compile. Objects that stay the same let later steps skip them too.
const decoded = new Map<FilePath, { bytes: Buffer; module: ModuleInterface | undefined }>();

function readInterface(path: FilePath): ModuleInterface | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return undefined;
  }
  if (!decoded.get(path)?.bytes.equals(bytes)) decoded.set(path, { bytes, module: readElmi(bytes) });
  return decoded.get(path)?.module;
}

export function namedTypesIn(types: ElmType[]): TypeName[] {
  const found = new Map<string, TypeName>();
  const pending = [...types];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (type.kind === 'named') found.set(keyOf(type.type), type.type);
    pending.push(...innerTypesOf(type));
  }
  return [...found.values()];
}

export const namedTypesOfUnion = memoByIdentity((union: Union): TypeName[] =>
  namedTypesIn(union.constructors.flatMap(({ args }) => args)),
);

/** The interfaces of a project's own modules. Use it right after a compile, while holding the lock. */
export class Interfaces {
  readonly #modules = new Map<ModuleName, ModuleInterface | undefined>();
  #packages: Map<string, ModuleInterface> | undefined;
  /** Whether every module that was asked for could be read. */
  complete = true;

  constructor(readonly job: Job) {}

  module(name: ModuleName): ModuleInterface | undefined {
    const path = (): FilePath => join(compilerStuff(this.job), `${name.replaceAll('.', '-')}.elmi`);
    const module = getOrAdd(this.#modules, name, () => readInterface(path()));
    this.complete &&= module !== undefined;
    return module;
  }

  ownUnion = (type: TypeName): Union | undefined =>
    type.package === this.job.project.packageName
      ? this.module(type.module)?.unions.get(type.name)
      : undefined;

  /** Also looks in the packages, which takes longer. */
  anyUnion = (type: TypeName): Union | undefined => {
    this.#packages ??= readDependencyInterfaces(readFileSync(join(compilerStuff(this.job), 'i.dat')));
    this.complete &&= this.#packages !== undefined;
    return (
      this.ownUnion(type) ?? this.#packages?.get(`${type.package}:${type.module}`)?.unions.get(type.name)
    );
  };
}

/** The unions that values of these types can hold, at any depth, by their keys. */
export function unionsIn(types: ElmType[], find: (type: TypeName) => Union | undefined): Map<string, Union> {
  const unions = new Map<string, Union>();
  const pending = namedTypesIn(types);
  for (let type = pending.pop(); type; type = pending.pop()) {
    const union = unions.has(keyOf(type)) ? undefined : find(type);
    if (!union) continue;
    unions.set(keyOf(type), union);
    pending.push(...namedTypesOfUnion(union));
  }
  return unions;
}
