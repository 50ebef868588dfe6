// Reads settings out of vite.config.ts and webpack.config.js without running them: they may need packages that are
// not installed, and `--dry-run` must have no effects. Only single expressions are parsed, so TypeScript does no harm.
import { dirname, join, resolve } from 'node:path';
import { parseExpressionAt, type AnyNode } from 'acorn';
import type { TextFile } from '@elm-parcel/core/base';
import { readWords, SCRIPT_OPTIONS, type Word } from '../files/words';

/** Stands for a value that only running the file would tell. */
export const COMPUTED = Symbol('computed');

export type Setting = typeof COMPUTED | null | boolean | number | string | Setting[] | Settings;

export interface Settings {
  [key: string]: Setting | undefined;
}

const MAX_CONSTANTS_FOLLOWED = 10;

export class ConfigScript {
  /** Its tokens, so without comments. */
  readonly words: Word[];

  constructor(readonly file: TextFile) {
    this.words = readWords(file.text).words;
  }

  /** The value of the expression that starts with the word at `index`, up to the next comma. */
  valueAt(index: number, constantsFollowed = 0): Setting {
    const start = this.words[index]?.start;
    if (start === undefined || constantsFollowed > MAX_CONSTANTS_FOLLOWED) return COMPUTED;
    // Cut off there, since the parser would take the next property for more of the expression.
    const end = this.words[this.#endOfExpression(index)]?.start;
    try {
      return this.#evaluate(
        parseExpressionAt(this.file.text.slice(0, end), start, SCRIPT_OPTIONS),
        constantsFollowed,
      );
    } catch {
      return COMPUTED;
    }
  }

  /** The values of all properties of that name, at any depth. */
  propertiesNamed(name: string): Setting[] {
    return this.words.flatMap(({ text, value }, index) => {
      const isKey = (value ?? text) === name && /^[{,]$/.test(this.words[index - 1]?.text ?? '');
      return isKey && this.words[index + 1]?.text === ':' ? [this.valueAt(index + 2)] : [];
    });
  }

  /** The index of the brace that opens the object around a word. */
  objectAround(index: number): number {
    let depth = 0;
    return this.words.slice(0, index).findLastIndex(({ text }) => {
      if (text === '}') depth++;
      return (text === '{' || text === '${') && depth-- === 0;
    });
  }

  #endOfExpression(start: number): number {
    let depth = 0;
    return this.words.findIndex(({ text }, index) => {
      if (index < start) return false;
      if (/^(\$?\{|[[(])$/.test(text)) depth++;
      if (/^[}\])]$/.test(text)) depth--;
      return depth < 0 || (depth === 0 && /^[,;]$/.test(text));
    });
  }

  #constant(name: string, constantsFollowed: number): Setting {
    if (name === '__dirname') return dirname(this.file.path);
    const at = (index: number): string | undefined => this.words[index]?.text;
    const [index, second] = [...this.words.keys()].filter(
      (each) => at(each) === name && at(each + 1) === '=',
    );
    const isSetOnce =
      index !== undefined && second === undefined && /^(const|let|var)$/.test(at(index - 1) ?? '');
    return isSetOnce ? this.valueAt(index + 2, constantsFollowed + 1) : COMPUTED;
  }

  #evaluate(node: AnyNode | null, constantsFollowed: number): Setting {
    const evaluate = (each: AnyNode | null): Setting => this.#evaluate(each, constantsFollowed);
    const ifAllText = (nodes: AnyNode[], combine: (texts: string[]) => string): Setting => {
      const values = nodes.map(evaluate);
      return values.every((value) => typeof value === 'string') ? combine(values) : COMPUTED;
    };
    switch (node?.type) {
      case 'Literal':
        return node.regex || node.bigint ? COMPUTED : (node.value as Setting);
      case 'Identifier':
        return this.#constant(node.name, constantsFollowed);
      case 'TemplateLiteral':
        return ifAllText(node.expressions, (texts) =>
          node.quasis.map(({ value }, index) => `${value.cooked}${texts[index] ?? ''}`).join(''),
        );
      case 'BinaryExpression':
        return node.operator === '+'
          ? ifAllText([node.left, node.right], (texts) => texts.join(''))
          : COMPUTED;
      case 'ArrayExpression':
        return node.elements.map(evaluate);
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.map((each) => {
            if (each.type !== 'Property' || each.computed) return ['...', COMPUTED];
            return [
              each.key.type === 'Identifier' ? each.key.name : String(evaluate(each.key)),
              evaluate(each.value),
            ];
          }),
        );
      case 'CallExpression': {
        const callee = this.file.text.slice(node.callee.start, node.callee.end);
        if (/^(path\.)?join$/.test(callee)) return ifAllText(node.arguments, (texts) => join(...texts));
        if (!/^(path\.)?resolve$/.test(callee)) return COMPUTED;
        return ifAllText(node.arguments, (texts) => resolve(dirname(this.file.path), ...texts));
      }
      default:
        return COMPUTED;
    }
  }
}

/** A value that is no object is treated like `{ ...computed }`: it may hold settings that we cannot read. */
export function asSettings(value: Setting | undefined): Settings {
  if (value === undefined) return {};
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : { '...': COMPUTED };
}
