import { isCompilerName, type Definition } from '../../program';

/** Tells the minifier that the call after it has no effect, so that it may drop an unused one. */
export const PURE = '/*#__PURE__*/ ';

/** Whether computing the definition's value does nothing else. */
export function isPure({ names, role }: Definition): boolean {
  return role.kind !== 'port' && names.length > 0 && names.every(isCompilerName);
}
