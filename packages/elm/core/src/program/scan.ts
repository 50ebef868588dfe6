import { synthetic, type Definition, type Role } from './definition';
import { originOf } from './generated-names';

/** A string, a name that could be a top-level one, or a character that matters to the structure. */
const TOKEN =
  /'[^'\\]*(?:\\.[^'\\]*)*'|[$_AF](?<![\w$.\u0080-\uffff].)[\w$\u0080-\uffff]*|[()[\]{};,"`]|\/[/*]/g;

/**
 * Reads `var $author$project$Module$name = …;` as the compiler prints it, many times faster than a
 * parser and to any depth. Returns nothing for text that is anything else, or more than that.
 */
export function scanDefinition(piece: string): Definition | undefined {
  const [head, name] = /^var (\$\S+) = /.exec(piece) ?? [];
  const origin = name ? originOf(name) : undefined;
  // Ports and effects have roles of their own.
  if (!head || !name || !origin || piece.includes('_Platform_')) return undefined;
  const code = piece.trimEnd();
  const references = new Set([name]);
  let depth = 0;
  let firstClosing = 0;
  TOKEN.lastIndex = head.length;
  for (let token = TOKEN.exec(code); token; token = TOKEN.exec(code)) {
    const first = code.charAt(token.index);
    // Before a colon it is a record's key, which --optimize can make look like a top-level name.
    if ('$_AF'.includes(first) && code[TOKEN.lastIndex] !== ':') references.add(token[0]);
    else if ('([{'.includes(first)) depth++;
    else if (')]}'.includes(first) && --depth === 0) firstClosing ||= token.index;
    else if ('"`/'.includes(first) || (depth === 0 && first === ',')) return undefined;
    else if (depth === 0 && first === ';') {
      if (token.index !== code.length - 1) return undefined;
      const role = roleOf(code.slice(head.length, -1), firstClosing === token.index - 1);
      return synthetic(name, code, { references: [...references], origin, role });
    }
  }
  return undefined;
}

/** `isOneCall` tells that the first bracket of the value closes at its end. */
function roleOf(value: string, isOneCall: boolean): Role {
  if (isOneCall && /^F[2-9]\(/.test(value)) return { kind: 'curried', arity: Number(value[1]) };
  return /^[$_][\w$\u0080-\uffff]*$/.test(value) ? { kind: 'alias', of: value } : { kind: 'other' };
}
