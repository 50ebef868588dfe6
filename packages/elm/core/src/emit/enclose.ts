import type { GeneratedName } from '../base';
import { literal, type Definition } from '../program';
import { print, type Piece, type Printed } from './print';
import type { SourceLocator } from './source-locator';

/** How a module is to be printed. */
export interface Style {
  /** Without a locator, nothing is spent on a map. */
  locator?: SourceLocator;
  /**
   * Keeps definitions out of the top level. There, swc's minifier leaves the names of CommonJS as they are, and
   * V8 takes each variable of an ES module to be one that may change.
   */
  enclosed?: boolean;
  /** Whether a chunk uses its imports as they are. Some minifiers cannot remove a copy that nothing needs. */
  bindsImports?: boolean;
  /** Whether it will be minified, so that nobody will read its layout. */
  compact?: boolean;
  /**
   * Takes a function expression that needs no compiling and imports nothing, and returns the specifier of
   * a module that exports it as `body`. The bundler then need not parse what is nearly all of a large program.
   */
  setAside?(body: Printed): string;
}

/** Below this, the bytes that the indirection adds matter more than the time that it saves. */
const LARGE_CHARACTERS = 150_000;

/** One line needs just one mapping. Joining lines is safe: Elm prints no comments, and no line breaks in strings. */
export function onOneLine(definition: Definition): Piece {
  return definition.origin ? { of: definition, code: definition.code.replace(/\n\t*/g, ' ') } : definition;
}

/** The statements that declare `visible`, given that `outer` is declared already. */
export function enclose(
  definitions: Definition[],
  outer: GeneratedName[],
  visible: GeneratedName[],
  style: Style,
): Piece[] {
  const isLarge = definitions.reduce((size, { code }) => size + code.length, 0) > LARGE_CHARACTERS;
  const setAside = isLarge ? style.setAside : undefined;
  if (!setAside && !style.enclosed) return definitions;

  const imports = definitions.filter(({ role }) => role.kind === 'import');
  const own = definitions.filter(({ role }) => role.kind !== 'import');
  const given = [...outer, ...imports.flatMap(({ names }) => names)];
  const returned = visible.filter((name) => !given.includes(name));
  const body = (parameters: string[], inside: Piece[]): Piece[] => [
    `function (${parameters.join(', ')}) { 'use strict';`,
    ...inside,
    `return [${returned.join(', ')}]; }`,
  ];
  const call = setAside
    ? [
        `import { body as $body } from ${literal(setAside(print(body(given, style.compact ? own.map(onOneLine) : own), style.locator)))};`,
        `var $visible = $body(${given.join(', ')});`,
      ]
    : ['var $visible = (', ...body([], own), ')();'];
  return [...imports, ...call, ...returned.map((name, index) => `var ${name} = $visible[${index}];`)];
}
