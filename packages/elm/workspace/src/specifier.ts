export const BUNDLE_SCHEME = 'elm-bundle:';

/** A quick first test, since a bundler shows its plugins every import of the app. */
export const MAY_CONCERN_ELM = /\.elm(?:[?#]|$)|[?&](?:with|elm)=|^elm-bundle:/;

export function mayConcernElm(specifier: string): boolean {
  return MAY_CONCERN_ELM.test(specifier);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export interface Specifier {
  path: string;
  query: string;
  /** The paths and globs of every `with`. */
  members: string[];
}

/** Reads the query by hand, since a URL parser would turn each `+` in a path into a space. */
export function parseSpecifier(specifier: string): Specifier {
  const at = specifier.indexOf('?');
  const [path, query] = at === -1 ? [specifier, ''] : [specifier.slice(0, at), specifier.slice(at + 1)];
  const members = query
    .split(/&(?=\w+(?:=|&|$))/)
    .filter((pair) => pair.startsWith('with='))
    // A comma inside braces belongs to a glob.
    .flatMap((pair) => pair.slice('with='.length).split(/,(?![^{]*\})/))
    .map((member) => decode(member).trim())
    .filter(Boolean);
  return { path, query, members };
}
