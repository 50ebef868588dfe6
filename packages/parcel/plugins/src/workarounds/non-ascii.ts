import type { Dependency, PluginOptions } from '@parcel/types';

function escapeAsParcelDoes(character: string): string {
  const code = character.charCodeAt(0);
  return code <= 0xff ? `\\x${code.toString(16)}` : `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/**
 * When it hoists scopes, Parcel 2.16.4 prints a specifier with its non-ASCII letters escaped, but looks
 * for it unescaped. It then puts the module after the code that imports it. A placeholder tells it what to look for.
 */
export function placeholderFor(
  { specifier, specifierType, meta, env }: Dependency,
  { parcelVersion }: PluginOptions,
): { placeholder?: string } {
  const printed = specifier.replace(/[\u0080-\uffff]/g, escapeAsParcelDoes);
  const isAffected =
    parcelVersion === '2.16.4' && env.shouldScopeHoist && specifierType === 'esm' && printed !== specifier;
  return isAffected && !meta.placeholder ? { placeholder: `${printed}:esm` } : {};
}
