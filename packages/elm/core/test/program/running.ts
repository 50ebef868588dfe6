import { runInThisContext } from 'node:vm';
import { core } from '../../../../../test/support/core';
import { evaluate } from '../../../../../test/support/plain-compiler';
import { ASK } from '../../../../../test/support/random-edits';

/** Evaluating the definitions in their order also shows that order to be right. */
export function start({ definitions, mains }) {
  const code = definitions.map((each) => each.code).join('\n');
  return evaluate(`Elm = (function () { ${code}\nreturn ${mains[0].init}; })();`)();
}

export const ask = runInThisContext(ASK);

/** All that can run. A spliced Program may keep a module of the kernel that nothing uses any more. */
export function reachedCode(program): string[] {
  const reached = core.linksOf(program).reachedFromNames(program.mains.map(({ init }) => init));
  return [...reached].map(({ code }) => code).sort();
}
