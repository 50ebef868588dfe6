// Elm has no report for a kernel file that it cannot parse. These are the two ways in which that happens.
import {
  bareRelativePath,
  didYouMean,
  placeAt,
  type FilePath,
  type Problem,
  type TextFile,
} from '../../../base';

const HEADER = /^\/\*\s*\n([^]*?)\*\//;
const IMPORT = /^import\s+(\S+)(?:\s+as\s+(\S+))?\s+exposing\s*\(([^)]*)\)/gm;
/** Two underscores mostly start the name of something imported, also in a comment. */
const USE = /__(?![\da-z$]|(?:DEBUG|PROD)\b)(.\w*)/gs;

function importedNames(header: string): string[] {
  return [...header.matchAll(IMPORT)].flatMap(([, module = '', alias, names = '']) => {
    const prefix = alias ?? module.replace('Elm.Kernel.', '');
    return names.split(',').map((name) => `${prefix}_${name.trim()}`);
  });
}

/** Paths in the messages are relative to `directory`. */
export function findKernelFaults({ path, text }: TextFile, directory: FilePath): Problem[] {
  const shown = bareRelativePath(directory, path);
  const header = HEADER.exec(text);
  if (!header) {
    const message = `${shown} does not start with the comment that lists its imports.`;
    const hints = ['Without imports, start it with "/*" and "*/", each on a line of its own.'];
    return [{ tag: 'compiler', message, places: [placeAt(path, text, 0, 1)], hints }];
  }
  const imported = importedNames(header[1] ?? '');
  const unknown = [...text.matchAll(USE)].filter(([, name = '']) => !imported.includes(name));
  return unknown.map(({ 0: use, index }) => ({
    tag: 'compiler',
    message: `${shown} uses ${use}, which the comment at its top does not import.`,
    places: [placeAt(path, text, index, use.length)],
    hints: didYouMean(
      use,
      imported.map((name) => `__${name}`),
    ),
  }));
}
