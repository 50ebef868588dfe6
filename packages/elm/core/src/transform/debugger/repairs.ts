// What we change in Elm's debugger. Each repair is made only where Elm's code for it is one that we have read.
import { hash, memoByIdentity, type GeneratedName } from '../../base';
import type { Definition, Layer } from '../../program';
import { digestOf } from '../optimize/replacements/fingerprint';

export interface Repair {
  /** Those for which page/debugger has code. */
  replaces: GeneratedName[];
  /** The definitions that must be known. A name that ends in `$` stands for a whole module. */
  reliesOn: string[];
  /** A text in those definitions, and what takes its place. */
  swap?: [string, string];
  /** debugger.quick.test.ts shows one that is missing. */
  fingerprints: string[];
}

const EXPANDO = '$elm$browser$Debugger$Expando$';

const OF_HISTORY_FILES = [
  '_Debugger_download',
  '$elm$browser$Debugger$Main$loadNewHistory',
  '$elm$browser$Debugger$History$elmToJs',
  '$elm$browser$Debugger$History$jsToElm',
];

/** The view is given a part of a collection, and must tell the size of the whole. */
const TRUE_SIZES: Repair['swap'] = ['$elm$core$List$length', '_Inspect_length'];

/** They cover elm/browser 1.0.0 to 1.0.2 and lydell's forks. Elm 0.19.3 numbers variables and sorts fields in its own way. */
export const REPAIRS = {
  expando: {
    replaces: ['init', 'merge', 'update', 'view'].map((name) => EXPANDO + name),
    reliesOn: [EXPANDO, '_Debugger_init'],
    swap: TRUE_SIZES,
    fingerprints: ['c768fc32ac9d', 'ebd21c9703f7'],
  },
  titles: {
    replaces: ['_Debugger_messageToString'],
    reliesOn: ['_Debugger_messageToString'],
    fingerprints: ['77ce5954741c'],
  },
  historyFiles: {
    replaces: OF_HISTORY_FILES,
    reliesOn: [...OF_HISTORY_FILES, '$elm$browser$Debugger$Main$download'],
    fingerprints: ['fac033097f54', '1dd3806671aa', 'e0eb17c94d8c', 'e10515c4ef41'],
  },
  forkedExpando: {
    replaces: ['_Debugger_init'],
    reliesOn: [EXPANDO, '_Debugger_init'],
    swap: TRUE_SIZES,
    fingerprints: ['50681d85cfde', '9847416b8f2e', '7727494f2359'],
  },
  longLists: {
    replaces: [`${EXPANDO}mergeListHelp`],
    reliesOn: [`${EXPANDO}mergeListHelp`],
    fingerprints: ['780244f07c82'],
  },
} satisfies Record<string, Repair>;

const digestOfOne = memoByIdentity((definition: Definition) => digestOf([definition]));

export function isReliedOn({ reliesOn }: Repair, { names: [name = ''] }: Definition): boolean {
  return reliesOn.some((each) => (each.endsWith('$') ? name.startsWith(each) : name === each));
}

export function fingerprintFor(repair: Repair, layer: Layer): string {
  const digests = layer.filter((each) => isReliedOn(repair, each)).map(digestOfOne);
  return hash(digests.sort().join()).slice(0, 12);
}

export function repairsFor(layer: Layer): Repair[] {
  const all: Repair[] = Object.values(REPAIRS);
  const known = all.filter((repair) => repair.fingerprints.includes(fingerprintFor(repair, layer)));
  // Our Expando merges no lists.
  return known.includes(REPAIRS.expando) ? known.filter((each) => each !== REPAIRS.longLists) : known;
}
