// One translated message, in Symfony's format.
import { concatenate, elmText, ifChain } from '../../elm/code';
import { elmName } from '../../elm/names';
import { pluralConditions } from '../numbers/symfony-plurals';

const PLACEHOLDER = /%([\p{L}_][\p{L}\p{N}_.-]*)%/u;
const SET = /^\{\s*(-?\d+(?:\s*,\s*-?\d+)*)\s*\}\s*/;
const INTERVAL = /^([[\]])\s*(-Inf|-?\d+)\s*,\s*(\+?Inf|-?\d+)\s*([[\]])\s*/;
const LABEL = /^\w+:\s+/;

/** The Elm condition that a form starts with, and its text. */
function readForm(form: string): [condition: string | undefined, text: string] {
  const [set, numbers] = SET.exec(form) ?? [];
  if (set && numbers) {
    return [
      numbers
        .split(',')
        .map((each) => `count_ == ${Number(each)}`)
        .join(' || '),
      form.slice(set.length),
    ];
  }
  const [interval, opening, low, high, closing] = INTERVAL.exec(form) ?? [];
  if (!interval) return [undefined, form.replace(LABEL, '')];
  const bounds = [
    ...(low === '-Inf' ? [] : [`count_ ${opening === '[' ? '>=' : '>'} ${Number(low)}`]),
    ...(high?.endsWith('Inf') ? [] : [`count_ ${closing === ']' ? '<=' : '<'} ${Number(high)}`]),
  ];
  return [bounds.join(' && ') || 'Basics.True', form.slice(interval.length)];
}

/** `||` stands for a bar. */
function formsOf(message: string): ReturnType<typeof readForm>[] {
  return (message.match(/(?:\|\||[^|])+/g) ?? []).map((form) => readForm(form.trim().replaceAll('||', '|')));
}

/** A bar alone does not make a plural: `Home | Shop` is a title. */
export function isPlural(message: string): boolean {
  const forms = formsOf(message);
  return forms.length > 1 && (message.includes('%count%') || forms.some(([condition]) => condition));
}

export function placeholdersOf(message: string): string[] {
  return message.split(PLACEHOLDER).filter((_, index) => index % 2 === 1);
}

function textCode(text: string, counts: boolean): string {
  const value = (name: string): string =>
    counts && name === 'count' ? 'String.fromInt count_' : `values_.${elmName(name)}`;
  return concatenate(
    text.split(PLACEHOLDER).flatMap((piece, index) => (index % 2 ? [value(piece)] : elmText(piece))),
  );
}

/** An Elm expression over `values_` and, if `counts`, `count_`. A count that no form covers takes the last one. */
export function messageCode(message: string, locale: string, counts: boolean): string {
  if (!isPlural(message)) return textCode(message, counts);
  const forms = formsOf(message);
  const unnumbered = forms.filter(([condition]) => !condition).map(([, text]) => text);
  const conditions = pluralConditions(locale);
  const ordered = [
    ...forms.filter(([condition]) => condition),
    ...unnumbered.slice(0, conditions.length + 1).map((text, index) => [conditions[index], text] as const),
  ];
  const branches = ordered.map(([condition = '', text]): [string, string] => [
    condition,
    textCode(text, true),
  ]);
  return ifChain(branches.slice(0, -1), branches.at(-1)?.[1] ?? '""');
}
