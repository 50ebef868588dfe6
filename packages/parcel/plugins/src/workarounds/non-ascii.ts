import type { BundleGraph, Dependency, PackagedBundle, PluginOptions } from '@parcel/types';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';

export const description: Description = {
  name: 'non-ascii',
  fault:
    'When it hoists scopes, Parcel prints a specifier with its non-ASCII letters escaped, but ' +
    'looks for it unescaped. It then puts the module after the code that imports it.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.1', '2.16.3', '2.16.4'],
  whenOff:
    'An import of Elm with non-ASCII letters in its path may be undefined in the built code, unless you ' +
    'percent-encode them.',
};

function escapeAsParcelDoes(character: string): string {
  const code = character.charCodeAt(0);
  return code <= 0xff ? `\\x${code.toString(16)}` : `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

const NON_ASCII = /[\u0080-\uffff]/g;

function isAtRisk({ specifier, specifierType, meta, env }: Dependency): boolean {
  return (
    env.shouldScopeHoist && specifierType === 'esm' && specifier.search(NON_ASCII) >= 0 && !meta.placeholder
  );
}

/** A placeholder tells Parcel what to look for. It would break a mended release, so only tested ones get it. */
export function placeholderFor(
  dependency: Dependency,
  { parcelVersion }: PluginOptions,
): { placeholder?: string } {
  if (!description.testedOn.includes(parcelVersion) || !isAtRisk(dependency)) return {};
  return { placeholder: `${dependency.specifier.replace(NON_ASCII, escapeAsParcelDoes)}:esm` };
}

function elmImportsAtRisk(graph: BundleGraph<PackagedBundle>): Dependency[] {
  const found: Dependency[] = [];
  graph.traverse((node) => {
    if (node.type === 'dependency' && node.value.meta.elmFiles && isAtRisk(node.value))
      found.push(node.value);
  }, undefined);
  return found;
}

/** On a release that is untested, this looks at how Parcel has printed each such import. */
export const checkNonAsciiImports: Patch = {
  description,
  async apply(event, { parcelVersion }) {
    if (event.type !== 'buildSuccess' || description.testedOn.includes(parcelVersion)) return undefined;
    if (!event.bundleGraph.getBundles().some(({ env }) => env.shouldScopeHoist)) return undefined;
    for (const dependency of elmImportsAtRisk(event.bundleGraph)) {
      const code = await event.bundleGraph.getAssetWithDependency(dependency)?.getCode();
      if (code?.includes(`:${dependency.specifier}:esm"`) === false)
        return `the import of ${dependency.specifier} as it was written`;
    }
    return undefined;
  },
};
