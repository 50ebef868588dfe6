import { byCodeUnit, fail, ok, type Host, type ModuleName, type Result } from '../../base';
import { headerOf } from '../../source';
import { Interfaces } from '../interfaces/interfaces';
import { entryFileOf, type Job } from '../job';
import { isUnusableCodec } from '../lamdera';
import { make } from '../make/make';
import { Crossings, withInnerCrossings, type Crossing, type CrossingUnion } from './crossing';

/** What a module without a main offers to JavaScript. Everything in it is sorted by name. */
export interface LibraryApi {
  module: ModuleName;
  values: [name: string, Crossing][];
  /** Exposed values that cannot cross, with what stands in the way. */
  leftOut: [name: string, obstacle: string][];
  unions: [key: string, CrossingUnion][];
}

/** Every crossing in the API, at any depth. */
export function crossingsIn({ values, unions }: LibraryApi): Crossing[] {
  const constructorArgs = unions.flatMap(([, union]) => union.constructors.flatMap(({ args }) => args));
  return [...values.map(([, crossing]) => crossing), ...constructorArgs].flatMap(withInnerCrossings);
}

function inspect(job: Job, module: ModuleName): LibraryApi | null {
  const interfaces = new Interfaces(job);
  const api: LibraryApi = { module, values: [], leftOut: [], unions: [] };
  const unions = new Map<string, CrossingUnion>();
  const file = entryFileOf(job);
  const exposed = [...(interfaces.module(module)?.values() ?? [])].sort(([a], [b]) => byCodeUnit(a, b));
  for (const [name, type] of exposed) {
    if (isUnusableCodec(job.project, file, name)) continue;
    const crossings = new Crossings(interfaces.unionOf);
    const crossing = crossings.of(type);
    if (crossings.obstacle) {
      api.leftOut.push([name, crossings.obstacle]);
    } else {
      api.values.push([name, crossing]);
      for (const [key, union] of crossings.unions) unions.set(key, union);
    }
  }
  api.unions = [...unions].sort(([a], [b]) => byCodeUnit(a, b));
  return interfaces.complete ? api : null;
}

/** Has the compiler check the job's one entry, and reads the types that it inferred. */
export async function readLibraryApi(host: Host, job: Job): Promise<Result<LibraryApi>> {
  const file = entryFileOf(job);
  const module = file ? headerOf(file).name : '';
  const made = await make(
    host,
    { ...job, mode: 'check' },
    { name: 'library', inspect: () => inspect(job, module) },
  );
  if (!made.ok) return made;
  if (made.value.facts) return ok(made.value.facts);
  return fail({
    tag: 'library',
    message: `${module} has no main, so it is imported as a library, but Elm ${job.compiler.version} left no types for it that parcel-elm can read.`,
    places: file && [{ file: file.path }],
    hints: [
      'A library must be in one of the source directories, and be compiled by Elm 0.19.1, 0.19.2 or 0.19.3.',
    ],
  });
}
