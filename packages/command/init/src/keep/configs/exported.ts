// Finds the objects that a config file exports, through functions, constants and `defineConfig`.
import type { Outline } from '../../files/outline';

/** The opening braces of objects. Nothing if only running the script would tell. */
type Objects = number[] | undefined;

const MAX_STEPS = 10;

function allOf(found: Objects[]): Objects {
  return found.length > 0 && found.every((each) => each !== undefined)
    ? [...new Set(found.flat())]
    : undefined;
}

/** Whether a word is in that function's body, and not in a function within it. */
function isOwn(outline: Outline, index: number, body: number): boolean {
  const block = outline.parentOf(index);
  if (block <= body) return block === body;
  const keyword = outline.at(outline.at(block - 1) === ')' ? outline.parentOf(block - 1) - 1 : block - 1);
  return /^(if|else|switch|for|while|try|catch|finally|:)$/.test(keyword) && isOwn(outline, block, body);
}

/** The first word after `start` that is beside it, and not within brackets. */
function nextBeside(outline: Outline, start: number, text: string): number {
  const isBeside = (index: number): boolean => outline.parentOf(index) === outline.parentOf(start);
  return outline.find(text).find((index) => index > start && isBeside(index)) ?? outline.words.length;
}

/** Where the value of a variable starts, if that is set only once. */
function valueOfConstant(outline: Outline, name: string): number | undefined {
  const isDeclared = (index: number): boolean => /^(const|let|var)$/.test(outline.at(index - 1));
  const [index, second] = outline
    .find(name)
    .filter((each) => isDeclared(each) || outline.at(each + 1) === '=');
  if (index === undefined || second !== undefined || !/^[:=]$/.test(outline.at(index + 1))) return undefined;
  return nextBeside(outline, index, '=') + 1;
}

function objectsAt(outline: Outline, index: number | undefined, steps: number): Objects {
  if (index === undefined || steps > MAX_STEPS) return undefined;
  const follow = (next: number | undefined): Objects => objectsAt(outline, next, steps + 1);
  const returnedBy = (body: number): Objects => {
    if (outline.at(body) !== '{') return follow(body);
    const returns = outline.find('return').filter((each) => isOwn(outline, each, body));
    return allOf(returns.map((each) => follow(each + 1)));
  };
  const word = outline.at(index);
  const next = outline.at(/^[([{]$/.test(word) ? outline.closeOf(index) + 1 : index + 1);

  if (word === 'async' || (word === 'defineConfig' && next === '(')) return follow(index + 1);
  if (word === 'function') return returnedBy(nextBeside(outline, index, '{'));
  if (next === '=>' || (word === '(' && next === ':'))
    return returnedBy(nextBeside(outline, index, '=>') + 1);
  // The expression goes on.
  if (/^[^\w,;)\]}]/.test(next)) return undefined;
  if (word === '{') return [index];
  if (word === '(') return follow(index + 1);
  if (word === '[') return allOf(outline.itemsOf(index).map(({ first }) => follow(first)));
  return follow(valueOfConstant(outline, word));
}

export function findExportedObjects(outline: Outline): Objects {
  const starts = [
    ...outline.find('export', 'default').map((index) => index + 2),
    ...outline.find('module', '.', 'exports', '=').map((index) => index + 4),
  ];
  return outline.isWhole ? allOf(starts.map((start) => objectsAt(outline, start, 0))) : undefined;
}
