// The optional tag keeps the kinds from being mixed up, while any plain string can become one.
type Kind<Name extends string> = string & { readonly __kind?: Name };

/** An absolute path. */
export type FilePath = Kind<'FilePath'>;
/** An Elm module's name, such as `Page.Home`. */
export type ModuleName = Kind<'ModuleName'>;
/** A top-level name in the compiler's output, such as `$author$project$Page$Home$view`. */
export type GeneratedName = Kind<'GeneratedName'>;

/** Orders by code unit, which is the same in every locale. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedUnique<T extends string>(items: Iterable<T>): T[] {
  return [...new Set(items)].sort();
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
