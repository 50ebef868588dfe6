import { Inputs, MARK, writeGenerated, type FilePath, type Problem } from '@elm-parcel/core/base';

/** Writes JavaScript under our mark. It never replaces a file that lacks the mark. */
export function writeOutput(path: FilePath, code: string): { hasChanged: boolean; problems: Problem[] } {
  const { paths, problems } = writeGenerated(new Inputs(), [{ path, text: `// ${MARK}\n${code}` }], 'output');
  return { hasChanged: paths.length > 0, problems };
}
