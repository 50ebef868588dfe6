import type { Dependency, PluginOptions } from '@parcel/types';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'non-ascii',
  fault:
    'When it hoists scopes, Parcel 2.16.4 prints a specifier with its non-ASCII letters escaped, but ' +
    'looks for it unescaped. It then puts the module after the code that imports it.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff:
    'An import of Elm with non-ASCII letters in its path may be undefined in the built code, unless you ' +
    'percent-encode them.',
};

function escapeAsParcelDoes(character: string): string {
  const code = character.charCodeAt(0);
  return code <= 0xff ? `\\x${code.toString(16)}` : `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A placeholder tells Parcel what to look for. */
export function placeholderFor(
  { specifier, specifierType, meta, env }: Dependency,
  { parcelVersion }: PluginOptions,
): { placeholder?: string } {
  const printed = specifier.replace(/[\u0080-\uffff]/g, escapeAsParcelDoes);
  const isAffected =
    parcelVersion === '2.16.4' && env.shouldScopeHoist && specifierType === 'esm' && printed !== specifier;
  return isAffected && !meta.placeholder ? { placeholder: `${printed}:esm` } : {};
}
