import { didYouMean } from './did-you-mean';
import type { TextFile } from './read-files';
import { isRecord, placeInJson, type JsonPath } from './json';
import { all, fail, ok, type Failure, type Place, type Result } from './problem';

/** A spot in a JSON file. */
export interface At {
  file: TextFile;
  path: JsonPath;
}

/** Checks a JSON value, and gives it a type. */
export type Schema<T> = (value: unknown, at: At) => Result<T>;

export type Infer<S> = S extends Schema<infer T> ? T : never;

/** A value that remembers where it was written, for errors that show only later. */
export interface Located<T> {
  value: T;
  at: At;
}

export function placeOf(at: At, part: 'key' | 'value' = 'value'): Place {
  return placeInJson(at.file, at.path, part);
}

export function child(at: At, key: string | number): At {
  return { file: at.file, path: [...at.path, key] };
}

function nameOf({ path }: At): string {
  const key = path.findLast((step) => typeof step === 'string');
  return `${typeof path.at(-1) === 'number' ? 'Each item of ' : ''}${JSON.stringify(key ?? 'The file')}`;
}

export function mustBe(expected: string, at: At, hints: string[] = []): Failure {
  return fail({
    tag: 'options',
    message: `${nameOf(at)} must be ${expected}.`,
    places: [placeOf(at)],
    hints,
  });
}

export const boolean: Schema<boolean> = (value, at) =>
  typeof value === 'boolean' ? ok(value) : mustBe('true or false', at);

export function text(expected = 'a string', pattern = /./): Schema<string> {
  return (value, at) => (typeof value === 'string' && pattern.test(value) ? ok(value) : mustBe(expected, at));
}

export function oneOf<const T extends string>(...choices: T[]): Schema<T> {
  return (value, at) => {
    const choice = choices.find((candidate) => candidate === value);
    if (choice !== undefined) return ok(choice);
    const hints = typeof value === 'string' ? didYouMean(value, choices) : [];
    return mustBe(`one of ${choices.map((name) => `"${name}"`).join(', ')}`, at, hints);
  };
}

export function located<T>(schema: Schema<T>): Schema<Located<T>> {
  return (value, at) => {
    const checked = schema(value, at);
    return checked.ok ? ok({ value: checked.value, at }) : checked;
  };
}

export const path = located(text('a path'));

export const moduleName = text('an Elm module name', /^\p{Lu}[\p{L}\d_]*(\.\p{Lu}[\p{L}\d_]*)*$/u);

export function list<T>(item: Schema<T>): Schema<T[]> {
  return (value, at) =>
    Array.isArray(value)
      ? all(value.map((each, index) => item(each, child(at, index))))
      : mustBe('a list', at);
}

/** An object with keys of the user's choosing, in the order written. */
export function dictionary<T>(item: Schema<T>): Schema<Map<string, T>> {
  return (value, at) => {
    if (!isRecord(value)) return mustBe('an object', at);
    const entries = all(
      Object.entries(value).map(([key, each]): Result<[string, T]> => {
        const checked = item(each, child(at, key));
        return checked.ok ? ok([key, checked.value]) : checked;
      }),
    );
    return entries.ok ? ok(new Map(entries.value)) : entries;
  };
}

type Fields = Record<string, Schema<unknown>>;
type Values<F extends Fields> = { [Key in keyof F]: Infer<F[Key]> };

export function object<Needed extends Fields, Optional extends Fields>(
  needed: Needed,
  optional: Optional,
): Schema<Values<Needed> & Partial<Values<Optional>>> {
  const fields = new Map<string, Schema<unknown>>(Object.entries({ ...needed, ...optional }));
  const field: Schema<unknown> = (value, at) => {
    const key = String(at.path.at(-1));
    const schema = fields.get(key);
    if (schema) return schema(value, at);
    const known = [...fields.keys()];
    return fail({
      tag: 'options',
      message: `There is no option ${JSON.stringify(key)}.`,
      places: [placeOf(at, 'key')],
      hints: didYouMean(key, known, [`The options here are ${known.join(', ')}.`]),
    });
  };
  return (value, at) => {
    const checked = dictionary(field)(value, at);
    if (!checked.ok) return checked;
    const absent = Object.keys(needed).find((key) => !checked.value.has(key));
    if (absent !== undefined) return mustBe(`an object with "${absent}"`, at);
    return ok(Object.fromEntries(checked.value) as Values<Needed> & Partial<Values<Optional>>);
  };
}
