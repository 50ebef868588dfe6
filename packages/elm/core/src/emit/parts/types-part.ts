import { hash } from '../../base';
import type { Compiled } from '../../compile';
import { literal, type Main } from '../../program';
import type { Part } from './parts';

/** The name under which the page finds a main's types. */
export function typesName({ init }: Main): string {
  return `${init}$$types`;
}

/** A main's types are large and seldom change, so they are a part of their own. None if they are not known. */
export function typesPart({ mainTypes }: Compiled, main: Main): Part[] {
  const { digests, json } = mainTypes?.[main.module] ?? {};
  if (!digests || json === undefined) return [];
  const name = typesName(main);
  const digest = hash(`${name} ${digests.model} ${digests.msg}`);
  const members = (): string[] => [
    `evaluate: function () { return { ${name}: JSON.parse(${literal(json)}) }; }`,
  ];
  return [{ name, digest, size: json.length, definitions: [], members }];
}
