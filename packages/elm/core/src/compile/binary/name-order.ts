import { byCodeUnit } from '../../base';
import { isCompact, type Format, type FullName } from './cursor';

function compareText(format: Format, a: string, b: string): number {
  if (a === b) return 0;
  const byLength = isCompact(format) ? Buffer.byteLength(a) - Buffer.byteLength(b) : 0;
  if (byLength !== 0) return byLength;
  // Only surrogates make the order of code units differ from that of bytes.
  if (/[\ud800-\udfff]/.test(a + b)) return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return byCodeUnit(a, b);
}

export function comparePackages(a: string, b: string): number {
  // No character of an author's name comes before a space.
  return byCodeUnit(a.replace('/', ' '), b.replace('/', ' '));
}

/** The order of the keys in the compiler's maps. Elm 0.19.3 puts a shorter name first, unless it is a package's. */
export function inCompilersOrder(format: Format): (a: FullName, b: FullName) => number {
  return (a, b) =>
    compareText(format, a.name, b.name) ||
    compareText(format, a.module, b.module) ||
    comparePackages(a.package, b.package);
}

/** The order of the types that it describes for the debugger. There Elm 0.19.3 compares the modules first. */
export function inOrderOfTypes(format: Format): (a: FullName, b: FullName) => number {
  if (!isCompact(format)) return inCompilersOrder(format);
  return (a, b) =>
    compareText(format, a.module, b.module) ||
    comparePackages(a.package, b.package) ||
    compareText(format, a.name, b.name);
}
