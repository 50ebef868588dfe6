import { memoByIdentity, type TextFile } from '../../base';

/** Nested names, interpolation and imports can make classes that a preprocessor's source does not spell out. */
const MAKES_CLASSES = /&[\w-]|[#@]\{|@(use|import|include)\b/;

/** The names that a CSS module exports, or nothing if only building it can tell. */
export const classesOf = memoByIdentity(async (file: TextFile): Promise<string[] | undefined> => {
  if (!file.path.endsWith('.css')) {
    return MAKES_CLASSES.test(file.text)
      ? undefined
      : (file.text.match(/(?<=[.#]|@keyframes )[\p{L}_-][\p{L}\d_-]*/gu) ?? []);
  }
  const { transform } = await import('lightningcss');
  try {
    const { exports } = transform({ filename: file.path, code: Buffer.from(file.text), cssModules: true });
    return Object.keys(exports ?? {});
  } catch {
    // The bundler reports the stylesheet's own errors.
    return undefined;
  }
});
