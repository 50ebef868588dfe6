// An id holds its whole selection, so any workspace can load it: also one in another thread, or in a later run.
import { dirname, resolve } from 'node:path';
import { relativePath, sortedUnique, type FilePath } from '@elm-parcel/core/base';
import type { Selection } from '@elm-parcel/core/source';
import type { ModuleId } from './bundler';

export interface Wanted {
  /** `import`: what the user's import gives. `chunks`: a whole group, cut up, for such imports to take from. */
  role: 'import' | 'chunks';
  selection: Selection;
}

/** The keys in the query of an id. Any others are ignored. */
export const ID_KEYS = ['elm', 'with', 'group', 'options'];

export function idOf(file: FilePath, { role, selection }: Wanted): ModuleId {
  const query = new URLSearchParams({ elm: role });
  const add = (key: string, path: FilePath): void => query.append(key, relativePath(dirname(file), path));
  for (const path of selection.exposed) if (path !== file) add('with', path);
  if (selection.declared) for (const path of selection.group) add('group', path);
  add('options', selection.optionsDirectory);
  return { file, query: query.toString() };
}

/** Nothing if `idOf` did not make it. */
export function readId(id: ModuleId): Wanted | undefined {
  const { file } = id;
  const query = new URLSearchParams(id.query);
  const role = query.get('elm');
  if (role !== 'import' && role !== 'chunks') return undefined;
  const paths = (key: string): FilePath[] => query.getAll(key).map((path) => resolve(dirname(file), path));
  const exposed = sortedUnique([file, ...paths('with')]);
  const declared = query.has('group');
  const [optionsDirectory = dirname(file)] = paths('options');
  return {
    role,
    selection: { exposed, group: declared ? paths('group') : exposed, declared, optionsDirectory },
  };
}
