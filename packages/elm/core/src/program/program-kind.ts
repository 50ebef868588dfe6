import type { GeneratedName } from '../base';
import type { Main } from './program';

export type ProgramKind = 'html' | 'sandbox' | 'element' | 'document' | 'application' | 'worker';

const CREATORS: Record<string, ProgramKind | undefined> = {
  $elm$browser$Browser$sandbox: 'sandbox',
  $elm$browser$Browser$element: 'element',
  $elm$browser$Browser$document: 'document',
  $elm$browser$Browser$application: 'application',
  $elm$core$Platform$worker: 'worker',
};

/** The kinds of program that a main can be: one, unless its code chooses among several. */
export function programKinds(main: Main, reaches: (name: GeneratedName) => boolean): ProgramKind[] {
  if (main.flagsDecoder === '0') return ['html'];
  return Object.entries(CREATORS).flatMap(([name, kind]) => (kind && reaches(name) ? [kind] : []));
}
