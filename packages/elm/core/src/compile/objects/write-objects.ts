// Writes an .elmo file from which Elm prints just some nodes.
import { isCompact, type Format, type FullName } from '../binary/cursor';
import { inCompilersOrder } from '../binary/name-order';
import { tagOf, type CodeNode } from './read-objects';
import { UNIT_TAG } from './skip-code';

/** What is to be printed. */
export interface Excerpt {
  format: Format;
  nodes: CodeNode[];
  /** All else that those need. */
  leftOut: FullName[];
}

/** The tags of `Just` and of a main that is static HTML, which has no flags and no messages. */
const STATIC_MAIN = Buffer.from([1, 0]);

function sizeBytes(format: Format, size: number): Buffer {
  const bytes = Buffer.alloc(isCompact(format) ? 4 : 8);
  if (isCompact(format)) bytes.writeUInt32LE(size);
  else bytes.writeUInt32BE(size, 4);
  return bytes;
}

function nameBytes(full: FullName): Buffer {
  const names = [...full.package.split('/'), full.module, full.name].map((each) => Buffer.from(each));
  return Buffer.concat(names.flatMap((each) => [Buffer.from([each.length]), each]));
}

/**
 * Elm prints what `main` needs, and each node once. So this `main` needs all the nodes, and what is left out is a link
 * back to it, for which Elm prints nothing.
 */
export function writeElmo(main: FullName, { format, nodes, leftOut }: Excerpt): Uint8Array {
  const order = inCompilersOrder(format);
  const needs = nodes.map(({ name }) => name).sort(order);
  const mainBytes = Buffer.concat([
    Buffer.from([tagOf('Define'), UNIT_TAG]),
    sizeBytes(format, needs.length),
    ...needs.map(nameBytes),
  ]);
  const linkBytes = Buffer.concat([Buffer.from([tagOf('Link')]), nameBytes(main)]);
  const all = [
    { name: main, bytes: mainBytes },
    ...nodes,
    ...leftOut.map((name) => ({ name, bytes: linkBytes })),
  ];
  all.sort((a, b) => order(a.name, b.name));
  const noFields = sizeBytes(format, 0);
  return Buffer.concat([
    STATIC_MAIN,
    sizeBytes(format, all.length),
    ...all.flatMap(({ name, bytes }) => [nameBytes(name), bytes]),
    noFields,
  ]);
}
