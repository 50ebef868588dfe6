import { all, fail, isRecord, ok, placeOf, treeOf, type Result } from '@elm-parcel/core/base';
import type { GeneratorSettings } from '@elm-parcel/core/source';
import { concatenate, declaration, elmModule, elmText, recordType, type Parameter } from '../elm/code';
import { elmName, nameAll, type Keyed } from '../elm/names';
import { readJsonInput, type Generator } from '../generator';
import { entriesIn } from '../input/json';

const VARIABLE = /\{!?([\p{L}\d_]+)(?:[<?:][^/]*?)?\}/u;
const ONLY_DIGITS = /^\^?(?:(?:\\d|\[\d-\d\])(?:[+*?]|\{\d+(?:,\d*)?\})?)+\$?$/;
const FIXED_WIDTH = /^\^?(?:\\d|\[0-9\])\{(\d+)\}\$?$/;

function variableCode(value: string, requirement: string): string {
  const width = FIXED_WIDTH.exec(requirement)?.[1];
  if (width) return `String.padLeft ${Number(width)} '0' (String.fromInt ${value})`;
  if (ONLY_DIGITS.test(requirement)) return `String.fromInt ${value}`;
  const encoded = `Url.percentEncode ${value}`;
  // A variable that matches anything stands for the rest of the path, so its slashes stay.
  return /^\.[+*]$/.test(requirement) ? `String.replace "%2F" "/" (${encoded})` : encoded;
}

function encodePath(text: string): string {
  return text.replace(/[^\w\-.~!$&'()*+,;=:@/%]+/gu, (run) =>
    [...Buffer.from(run)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(''),
  );
}

function routeFunction(name: string, { key, place }: Keyed, route: unknown, prefix: string): Result<string> {
  if (!isRecord(route) || typeof route.path !== 'string') {
    const hints = ['The file should be the output of "bin/console debug:router --format=json".'];
    return fail({ tag: 'generate', message: `The route "${key}" has no "path".`, places: [place()], hints });
  }
  // Symfony writes "NO CUSTOM" where there are none.
  const requirements = new Map(Object.entries(isRecord(route.requirements) ? route.requirements : {}));
  const requirementOf = (variable: string): string => String(requirements.get(variable) ?? '');
  const pieces = route.path.split(VARIABLE);
  const variables = new Set(pieces.filter((_, index) => index % 2 === 1));
  const fields = nameAll([...variables].map((variable) => ({ key: variable, place })));
  if (!fields.ok) return fields;

  const types = [...fields.value].map(([field, { key: variable }]): Parameter => [
    field,
    ONLY_DIGITS.test(requirementOf(variable)) ? 'Int' : 'String',
  ]);
  const body = pieces.flatMap((piece, index) =>
    index % 2 === 1
      ? [variableCode(`values_.${elmName(piece)}`, requirementOf(piece))]
      : elmText((index === 0 ? prefix : '') + encodePath(piece)),
  );
  return ok(
    declaration(name, types.length > 0 ? [['values_', recordType(types)]] : [], 'String', concatenate(body)),
  );
}

export const routes: Generator<GeneratorSettings<'routes'>> = ({ routes: option, prefix = '' }, context) => {
  const input = readJsonInput(context, option);
  if (!input.ok) return input;
  const { file, json } = input.value;
  if (!isRecord(json) || Object.keys(json).length === 0) {
    const message = `${option.value} holds no routes. It should be an object with a key for each.`;
    return fail({ tag: 'generate', message, places: [placeOf(option.at)] });
  }
  const named = nameAll(entriesIn(file, treeOf(file)));
  if (!named.ok) return named;
  const functions = all(
    [...named.value].map(([name, entry]) =>
      routeFunction(name, entry, json[entry.key], prefix.replace(/\/$/, '')),
    ),
  );
  if (!functions.ok) return functions;
  const imports = functions.value.some((code) => code.includes('Url.percentEncode values_')) ? ['Url'] : [];
  return ok({ source: elmModule(context.module, [...named.value.keys()], imports, functions.value) });
};
