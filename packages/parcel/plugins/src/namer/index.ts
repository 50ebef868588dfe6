import { Namer } from '@parcel/plugin';
import { chunkNoteOf } from '../bundler/chunk-notes';

// Parcel's own namer would call every lazy chunk after the main, since they all come from its file.
export default new Namer({
  name({ bundle }) {
    const note = chunkNoteOf(bundle);
    // The hash also keeps apart names that differ only by case, and the chunks of several imports.
    return note ? `${note.name}.${bundle.hashReference}.${bundle.type}` : null;
  },
});
