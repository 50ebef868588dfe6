// Each release in an ELM_HOME of ours says where it came from. One without a stamp was downloaded by Elm.
import { join } from 'node:path';
import { writeAtomically, type FilePath } from '../../../base';
import { readRecord } from './releases';

export interface Stamp {
  origin: 'folder' | 'copy' | 'download';
  /** Of the files that it was made from. */
  digest: string;
  /** The digest of the local packages that its artifacts may hold something of. */
  builtOn: string;
}

const FILE = 'parcel-elm.json';

export function readStamp(folder: FilePath): Partial<Stamp> {
  return readRecord(join(folder, FILE));
}

export function writeStamp(folder: FilePath, stamp: Stamp): void {
  writeAtomically(join(folder, FILE), JSON.stringify(stamp));
}
