import type { AppTypes, CustomType, ValueType } from '@elm-parcel/page';
import { hash, type ModuleName } from '../../base';
import { digestOfTypes } from '../../source';
import { hasCacheFiles, localFilesOf } from '../job';
import { TypeDescriber } from './describe-types';
import type { Interfaces } from './interfaces';
import type { ElmType } from './types';

/** What hot reload needs to know about the types of one main. */
export interface MainTypes {
  /** Each changes whenever a value of the old type might not fit the new code. */
  digests: { model: string; msg: string };
  /** Its `AppTypes` as JSON, if the types are known. */
  json?: string;
}

interface Described {
  type: ValueType;
  customTypes: Record<string, CustomType | undefined>;
}

function describe(interfaces: Interfaces, type: ElmType): Described {
  const describer = new TypeDescriber(interfaces);
  return { type: describer.describe(type), customTypes: describer.customTypes() };
}

function typesOf(interfaces: Interfaces, module: ModuleName): MainTypes {
  const main = hasCacheFiles(interfaces.job, module)
    ? interfaces.module(module)?.values().get('main')
    : undefined;
  const [, modelType, msgType] = main?.kind === 'named' && main.type.name === 'Program' ? main.args : [];
  if (main && !(modelType && msgType)) return { digests: { model: '', msg: '' } };
  if (modelType && msgType) {
    const model = describe(interfaces, modelType);
    const msg = describe(interfaces, msgType);
    const customTypes = { ...model.customTypes, ...msg.customTypes };
    const types: AppTypes = { model: model.type, msg: msg.type, customTypes };
    const digests = { model: hash(JSON.stringify(model)), msg: hash(JSON.stringify(msg)) };
    if (interfaces.complete) return { digests, json: JSON.stringify(types) };
  }
  // main is not exposed, or the files are of an unknown compiler: any change to any type counts.
  const local = localFilesOf(interfaces.job).filter(({ path }) => path.endsWith('.elm'));
  const digestOfAllTypes = hash([...interfaces.job.graph.files, ...local].map(digestOfTypes).join());
  return { digests: { model: digestOfAllTypes, msg: digestOfAllTypes } };
}

export function readMainTypes(interfaces: Interfaces, mains: ModuleName[]): Record<ModuleName, MainTypes> {
  return Object.fromEntries(mains.map((module) => [module, typesOf(interfaces, module)]));
}
