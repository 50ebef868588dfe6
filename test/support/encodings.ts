import { elmJson } from './elm';
import { constant, workerMain } from './elm-sources';
import type { Files } from './folder';

/** Ways to save a text that neither Elm nor Parcel reads, by the names that our errors give them. */
export const ENCODINGS = {
  'UTF-8 with a byte order mark (BOM)': (text: string) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Latin-1': (text: string) => Buffer.from(text, 'latin1'),
};

/** A project that has a letter outside ASCII in each file. It says "caféé". */
export const ACCENTED_FILES: Files = {
  'src/Main.elm': workerMain('Main', 'Dep.value ++ "é"', 'import Dep'),
  'src/Dep.elm': constant('Dep', 'caf\u00e9'),
  'elm.json': { ...elmJson(), note: 'é' },
};
