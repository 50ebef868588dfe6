import { isFunctionDeclaration, type Definition } from './definition';

/**
 * Of several declarations of one function, JavaScript uses only the last, and from the very start. That is how
 * Lamdera replaces parts of the kernel. The last moves to the place of the first, so that each function has one.
 */
export function withLastDeclarations(definitions: Definition[]): Definition[] {
  const lastByName = new Map<string, Definition>();
  for (const definition of definitions)
    if (isFunctionDeclaration(definition)) lastByName.set(definition.names.join(), definition);

  return definitions.flatMap((definition) => {
    if (!isFunctionDeclaration(definition)) return [definition];
    const name = definition.names.join();
    const last = lastByName.get(name);
    lastByName.delete(name);
    return last ? [last] : [];
  });
}
