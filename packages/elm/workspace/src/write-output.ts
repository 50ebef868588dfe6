import { Inputs, MARK, writeGenerated, type FilePath, type Problem } from '@elm-parcel/core/base';

interface Written {
  hasChanged: boolean;
  problems: Problem[];
}

function write(path: FilePath, text: string): Written {
  const { paths, problems } = writeGenerated(new Inputs(), [{ path, text }], 'output');
  return { hasChanged: paths.length > 0, problems };
}

/** Writes JavaScript under our mark. It never replaces a file that lacks the mark. */
export function writeOutput(path: FilePath, code: string): Written {
  return write(path, `// ${MARK}\n${code}`);
}

/** The same for HTML. The mark must follow a comment sign of two characters, and browsers take `<!` for one. */
export function writePage(path: FilePath, html: string): Written {
  return write(path, `<! ${MARK} >\n${html}`);
}
