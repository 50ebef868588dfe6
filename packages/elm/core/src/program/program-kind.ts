import type { Definition } from './definition';
import { linksOf } from './links';
import type { Main, Program } from './program';

export type ProgramKind = 'html' | 'sandbox' | 'element' | 'document' | 'application' | 'worker';

const CREATORS: Record<string, ProgramKind | undefined> = {
  $elm$browser$Browser$sandbox: 'sandbox',
  $elm$browser$Browser$element: 'element',
  $elm$browser$Browser$document: 'document',
  $elm$browser$Browser$application: 'application',
  $elm$core$Platform$worker: 'worker',
};

/** The kinds of program that a main can be: one, unless its code chooses among several. */
export function programKinds(program: Program, main: Main, reached: ReadonlySet<Definition>): ProgramKind[] {
  if (main.flagsDecoder === '0') return ['html'];
  const links = linksOf(program);
  return Object.entries(CREATORS).flatMap(([name, kind]) =>
    kind && links.declarersOf(name).some((creator) => reached.has(creator)) ? [kind] : [],
  );
}
