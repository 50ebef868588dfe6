// The compiler refuses one kind of string where another is expected. A plain string fits all, as the tag is optional.
type Kind<Name extends string> = string & { readonly __kind?: Name };

/** An absolute path. */
export type FilePath = Kind<'FilePath'>;
/** An Elm module's name, such as `Page.Home`. */
export type ModuleName = Kind<'ModuleName'>;
/** A top-level name in the compiler's output, such as `$author$project$Page$Home$view`. */
export type GeneratedName = Kind<'GeneratedName'>;

/** Orders by code unit, which is the same in every locale. */
export function byCodeUnit(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function sortedUnique<T extends string>(items: Iterable<T>): T[] {
  return [...new Set(items)].sort();
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
