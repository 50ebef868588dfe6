// Prints Elm the way that elm-format lays it out.
import type { ModuleName } from '@elm-parcel/core/base';
import { parseSchemeString } from '@elm-parcel/core/source';

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t', ' ': ' ' };

/** Elm counts columns in 16 bits, and a name can have 255 characters. */
const MAX_NAMES_ON_A_LINE = 250;

export function elmString(text: string): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}}`;
  return `"${text.replace(/["\\\p{C}\p{Z}]/gu, escape)}"`;
}

/** Text that stays text, even if it reads like a string that names a file. */
export function elmText(text: string): string[] {
  const cut = text.indexOf(':') + 1;
  return (parseSchemeString(text) ? [text.slice(0, cut), text.slice(cut)] : [text])
    .filter(Boolean)
    .map(elmString);
}

export function concatenate(expressions: string[]): string {
  return expressions.join(' ++ ') || '""';
}

export function indent(code: string): string {
  return code.replace(/^(?=.)/gm, '    ');
}

export function recordType(fields: [name: string, type: string][]): string {
  return `{ ${fields.map(([name, type]) => `${name} : ${type}`).join(', ')} }`;
}

export function listOfPairs(pairs: [string, string][]): string {
  return pairs.length === 0 ? '[]' : `[ ${pairs.map(([a, b]) => `( ${a}, ${b} )`).join('\n, ')}\n]`;
}

export type Parameter = [name: string, type: string];

export function declaration(name: string, parameters: Parameter[], result: string, body: string): string {
  const type = [...parameters.map(([, each]) => each), result].join(' -> ');
  return `${name} : ${type}\n${[name, ...parameters.map(([each]) => each)].join(' ')} =\n${indent(body)}`;
}

export function caseOf(subject: string, branches: [pattern: string, body: string][]): string {
  return `case ${subject} of\n${indent(branches.map(([pattern, body]) => `${pattern} ->\n${indent(body)}`).join('\n\n'))}`;
}

export function ifChain(branches: [condition: string, body: string][], otherwise: string): string {
  if (branches.length === 0) return otherwise;
  const steps = branches.map(([condition, body]) => `if ${condition} then\n${indent(body)}\n\nelse`);
  return `${steps.join(' ')}\n${indent(otherwise)}`;
}

/** Makes one text of each run of texts, and drops the empty ones. */
export function mergeTexts<Other extends object>(pieces: (string | Other)[]): (string | Other)[] {
  const merged: (string | Other)[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') merged[merged.length - 1] = last + piece;
    else if (piece !== '') merged.push(piece);
  }
  return merged;
}

export function letIn(bindings: [name: string, body: string][], body: string): string {
  if (bindings.length === 0) return body;
  const definitions = bindings.map(([name, code]) => `${name} =\n${indent(code)}`);
  return `let\n${indent(definitions.join('\n\n'))}\nin\n${body}`;
}

/** `exposed` lists types before values. Elm has no empty modules, so there must be a declaration. */
export function elmModule(
  name: ModuleName,
  exposed: string[],
  imports: ModuleName[],
  declarations: string[],
): string {
  const isType = (each: string): boolean => /^[A-Z]/.test(each);
  const listed = [...exposed.filter(isType), ...exposed.filter((each) => !isType(each)).sort()];
  const isLong = listed.length > MAX_NAMES_ON_A_LINE;
  const exposing = isLong ? `\n    ( ${listed.join('\n    , ')}\n    )` : ` (${listed.join(', ')})`;
  const header = `module ${name} exposing${exposing}\n\n`;
  const importLines = imports.length > 0 ? `${imports.map((each) => `import ${each}\n`).join('')}\n` : '';
  return `${header}${importLines}\n${declarations.join('\n\n\n')}\n`;
}
