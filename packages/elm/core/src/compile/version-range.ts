// "elm-version" is one version in an application, and a range in a package.

function rank(version: string): number {
  return version.split('.').reduce((sum, part) => sum * 65536 + Number(part), 0);
}

export function versionFits(version: string, wanted: string): boolean {
  const [, low, above, below, high] = /^([\d.]+) (<=?) v (<=?) ([\d.]+)$/.exec(wanted) ?? [];
  // What is neither a range nor a version is left for the compiler to explain.
  if (low === undefined || high === undefined) return wanted === version || !/^\d+\.\d+\.\d+$/.test(wanted);
  const holds = (a: string, sign: string | undefined, b: string): boolean =>
    sign === '<' ? rank(a) < rank(b) : rank(a) <= rank(b);
  return holds(low, above, version) && holds(version, below, high);
}
