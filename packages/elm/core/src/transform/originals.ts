// Our replacement for a function of Elm's can call Elm's own, under another name.
import type { GeneratedName } from '../base';
import type { Definition } from '../program';

export function nameOfOriginal(name: GeneratedName): GeneratedName {
  return `${name}$original`;
}

/** Only its declaration is renamed, so where it called itself it now calls the replacement. */
export function asOriginal(definition: Definition): Definition {
  const [name = ''] = definition.names;
  const original = nameOfOriginal(name);
  return { ...definition, names: [original], code: definition.code.replace(name, () => original) };
}
