// How the plugins after the transformer know lazy chunks, also when those come from the cache.
import type { Bundle, Dependency } from '@parcel/types';
import type { LazyChunks, Printed } from '@elm-parcel/workspace';

/** What the transformer leaves on a chunk. */
export interface ChunkNote extends Omit<LazyChunks['chunks'][number], keyof Printed> {
  /** The specifier with which the shell imports the list that has the chunk. */
  list: string;
  index: number;
}

export function chunkNoteOf(bundle: Bundle): ChunkNote | undefined {
  return bundle.getMainEntry()?.meta.elmLazyChunk as ChunkNote | undefined;
}

/** A bundle that has a shell has one of these for it. */
export function importsOfLists(bundle: Bundle): Dependency[] {
  const imports: Dependency[] = [];
  bundle.traverse((node) => {
    if (node.type === 'dependency' && /^elm-lazy-[\da-f]+$/.test(node.value.specifier))
      imports.push(node.value);
  });
  return imports;
}
