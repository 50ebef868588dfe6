// Bundlers tell a plugin neither where an import stands nor which names it takes, so the importer is read again.
import type { Import } from 'es-module-lexer' with { 'resolution-mode': 'import' };
import { Disk, placeAt, type FilePath, type ImportDetails, type ImportedName } from '@elm-parcel/workspace';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
/** The first word of each item between the braces, unless that marks a type. */
const TAKEN_NAME = /(?<=[{,]\s*)(?!type\s+(?!as\s)[\p{L}_$])[\p{L}_$][\p{L}\d_$]*/gu;

async function importsIn(text: string): Promise<readonly Import[]> {
  const { parse } = await import('es-module-lexer');
  try {
    return parse(text)[0];
  } catch {
    // The file is no plain script, or its bundler will report the fault.
    return [];
  }
}

function namesTaken(importer: FilePath, text: string, statement: Import): ImportedName[] {
  const clause = text
    .slice(statement.importStart, statement.start)
    .replace(COMMENT, (comment) => ' '.repeat(comment.length));
  // TypeScript imports a type like a value. Elm's values start in lower case, and the types that we declare do not.
  const mayBeType = (name: string): boolean =>
    !/\.[cm]?jsx?$/.test(importer) && /^(?!Elm$)\p{Lu}/u.test(name);
  return [...clause.matchAll(TAKEN_NAME)]
    .filter(([name]) => !mayBeType(name))
    .map(({ 0: name, index }) => ({
      name,
      place: placeAt(importer, text, statement.importStart + index, name.length),
    }));
}

/** As much as the importer's text tells. */
export async function detailsOfImport(
  importer: FilePath,
  specifier: string,
): Promise<Pick<ImportDetails, 'place' | 'names'>> {
  const text = new Disk().peekText(importer);
  if (!text?.includes(specifier)) return {};
  const statements = (await importsIn(text)).filter(
    (each) => each.type === 'static' && each.specifier === specifier && !each.typeOnly,
  );
  const start = statements[0]?.start ?? text.indexOf(specifier);
  return {
    // With its quotes.
    place: placeAt(importer, text, start - 1, specifier.length + 2),
    names: statements.flatMap((statement) => namesTaken(importer, text, statement)),
  };
}
