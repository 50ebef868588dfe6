import { all, fail, isRecord, ok, placeOf, type Problem, type Result } from '@elm-parcel/core/base';
import type { GeneratorSettings } from '@elm-parcel/core/source';
import { declaration, elmModule, recordType, type Parameter } from '../elm/code';
import { Helpers } from '../elm/helpers';
import { nameAll, type Keyed } from '../elm/names';
import type { Generator } from '../generator';
import { decodeInput } from '../input/encoding';
import { entriesIn, readJson } from '../input/json';
import { readAnySize } from '../input/read-input';
import { unlessRefused } from '../input/refusal';
import { RoutePrinter } from './print-route';
import { readRoute } from './route';

type Declared = [name: string, code: string];

/** A route with numbers gets a second function, for those that are too large for an Int. */
function functionsOf(
  name: string,
  { key, place }: Keyed,
  json: unknown,
  helpers: Helpers,
  prefix: string,
): Result<Declared[]> {
  if (!isRecord(json) || typeof json.path !== 'string') {
    const hints = ['The file should be the output of "bin/console debug:router --format=json".'];
    return fail({ tag: 'generate', message: `The route "${key}" has no "path".`, places: [place()], hints });
  }
  const route = readRoute(json, json.path);
  const variables = [...route.host, ...route.path].filter((piece) => typeof piece !== 'string');
  const fields = nameAll([
    ...new Map(
      variables.map((variable) => [variable.name, { key: variable.name, place, variable }]),
    ).values(),
  ]);
  if (!fields.ok) return fields;

  const declare = (functionName: string, takesStrings: boolean): Declared => {
    const printer = new RoutePrinter(helpers, prefix, takesStrings);
    const types = [...fields.value].map(([field, { variable }]): Parameter => [
      field,
      printer.isInt(variable) ? 'Int' : 'String',
    ]);
    const parameters: Parameter[] = types.length > 0 ? [['values_', recordType(types)]] : [];
    return [functionName, declaration(functionName, parameters, 'String', printer.print(route))];
  };
  const hasNumbers = variables.some(({ isNumber }) => isNumber);
  return ok([declare(name, false), ...(hasNumbers ? [declare(`${name}_fromStrings`, true)] : [])]);
}

export const routes: Generator<GeneratorSettings<'routes'>> = ({ routes: option, prefix = '' }, context) => {
  const input = readAnySize(context, option);
  const warnings: Problem[] = [];
  const file = input.ok ? unlessRefused(() => decodeInput(context.inputs, input.value, {}, warnings)) : input;
  if (!file.ok) return file;
  const read = readJson(file.value);
  if (!read.ok) return read;
  const { json, tree } = read.value;
  if (!isRecord(json) || Object.keys(json).length === 0) {
    const message = `${option.value} holds no routes. It should be an object with a key for each.`;
    return fail({ tag: 'generate', message, places: [placeOf(option.at)] });
  }
  const named = nameAll(entriesIn(file.value, tree));
  if (!named.ok) return named;

  const helpers = new Helpers();
  const functions = all(
    [...named.value].map(([name, entry]) =>
      functionsOf(name, entry, json[entry.key], helpers, prefix.replace(/\/$/, '')),
    ),
  );
  if (!functions.ok) return functions;
  const declared = new Map(functions.value.flat());
  const declarations = [...declared.values(), ...helpers.declarations];
  const imports = declarations.some((code) => /Url\.percentEncode (text|values)_/.test(code)) ? ['Url'] : [];
  return ok({
    source: elmModule(context.module, [...declared.keys()], imports, declarations),
    warnings,
  });
};
