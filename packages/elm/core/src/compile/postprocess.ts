import {
  fail,
  ok,
  placeOf,
  runUserFunction,
  untilUndisturbed,
  type Inputs,
  type ModuleName,
  type Result,
} from '../base';
import type { Mode, Options } from '../source';

export interface PostprocessContext {
  mode: Mode;
  mains: ModuleName[];
}

export async function postprocess(
  inputs: Inputs,
  { postprocess: option, directory }: Options,
  code: string,
  context: PostprocessContext,
): Promise<Result<string>> {
  if (!option) return ok(code);
  const result = await untilUndisturbed(inputs, (each) =>
    runUserFunction(each, { option, directory, tag: 'postprocess' }, [code, context]),
  );
  if (!result.ok) return result;
  if (typeof result.value === 'string') return ok(result.value);
  const message = `${option.value} must return the code as a string, but returned ${typeof result.value}.`;
  return fail({ tag: 'postprocess', message, places: [placeOf(option.at)] });
}
