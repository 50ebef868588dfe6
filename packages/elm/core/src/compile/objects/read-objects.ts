// Reads an .elmo file, which holds a module's compiled code until Elm prints it, and o.dat, which holds the packages'.
import { hash } from '../../base';
import { Cursor, readWhole, type Format, type FullName } from '../binary/cursor';
import { readType, type WrittenType } from '../binary/written-types';
import { keyOf } from '../interfaces/types';
import { expression, int, listOf, localDefinition, name, pieceOfKernel, type Skip } from './skip-code';

/** A top-level value, a group of values that refer to each other, an effect manager, or a module of the kernel. */
export interface CodeNode {
  name: FullName;
  /** As it is in the file, without its name. */
  bytes: Uint8Array;
  /** What Elm prints before it. */
  needs(): FullName[];
}

export interface MainCode {
  /** A digest of the code that decodes its flags. */
  flags: string;
  /** A digest of that and of `message`. */
  digest: string;
  /** Static HTML has none. */
  message?: WrittenType;
}

export interface Objects {
  /** By `keyOf` their names. */
  nodes: Map<string, CodeNode>;
  main?: MainCode;
}

/** Reads the end of a node, which tells what it needs. */
type ReadNeeds = (cursor: Cursor, own: FullName) => FullName[];

const none: ReadNeeds = () => [];
const listedNeeds: ReadNeeds = (cursor) => cursor.list(cursor.size(), () => cursor.fullName());
const IDENTITY: FullName = { package: 'elm/core', module: 'Basics', name: 'identity' };

const managersNeeds: ReadNeeds = (cursor, own) => {
  const maps = cursor.choice([['cmdMap'], ['subMap'], ['cmdMap', 'subMap']]);
  return ['init', 'onEffects', 'onSelfMsg', ...maps].map((name) => ({ ...own, name }));
};

/** By their tags, and under the compiler's names for them. */
const KINDS_OF_NODE = {
  Define: [[expression], listedNeeds],
  DefineTailFunc: [[listOf(name), expression], listedNeeds],
  Ctor: [[int, int], none],
  Enum: [[int], none],
  Box: [[], () => [IDENTITY]],
  Link: [[], (cursor) => [cursor.fullName()]],
  Cycle: [[listOf(name), listOf(name, expression), listOf(localDefinition)], listedNeeds],
  Manager: [[], managersNeeds],
  Kernel: [[listOf(pieceOfKernel)], listedNeeds],
  PortIncoming: [[expression], listedNeeds],
  PortOutgoing: [[expression], listedNeeds],
} satisfies Record<string, [code: Skip[], ReadNeeds]>;

const KINDS_BY_TAG: [code: Skip[], ReadNeeds][] = Object.values(KINDS_OF_NODE);

export function tagOf(kind: keyof typeof KINDS_OF_NODE): number {
  return Object.keys(KINDS_OF_NODE).indexOf(kind);
}

const skipNeeds = listOf((cursor) => cursor.skipFullName());

function readNode(cursor: Cursor): [string, CodeNode] {
  const { data, format } = cursor;
  const own = cursor.fullName();
  const start = cursor.offset;
  const [code, readNeeds] = cursor.choice(KINDS_BY_TAG);
  for (const skip of code) skip(cursor);
  const needsStart = cursor.offset;
  // Few nodes of the packages are ever asked for their needs, and reading names takes most of the time.
  if (readNeeds === listedNeeds) skipNeeds(cursor);
  else readNeeds(cursor, own);
  const needs = (): FullName[] => readNeeds(new Cursor(data, format, needsStart), own);
  return [keyOf(own), { name: own, bytes: data.subarray(start, cursor.offset), needs }];
}

function readGraph(cursor: Cursor): Objects {
  const nodes = new Map(cursor.list(cursor.size(), () => readNode(cursor)));
  listOf(name, int)(cursor); // How often each field is used, for --optimize.
  return { nodes };
}

function readMain(cursor: Cursor): MainCode {
  const isProgram = cursor.choice([false, true]);
  if (!isProgram) return { flags: '', digest: '' };
  const messageStart = cursor.offset;
  const message = readType(cursor);
  const flagsStart = cursor.offset;
  expression(cursor);
  const digestFrom = (start: number): string => hash(cursor.data.subarray(start, cursor.offset));
  return { message, flags: digestFrom(flagsStart), digest: digestFrom(messageStart) };
}

export function readElmo(data: Uint8Array, format: Format): Objects | undefined {
  return readWhole(data, format, (cursor) => {
    const main = cursor.choice([false, true]) ? readMain(cursor) : undefined;
    return { ...readGraph(cursor), main };
  });
}

export function readPackageObjects(data: Uint8Array, format: Format): Objects | undefined {
  return readWhole(data, format, readGraph);
}
