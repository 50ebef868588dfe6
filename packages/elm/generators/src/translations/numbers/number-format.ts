// ICU writes a number as its locale does: 12,345 or 12 345. This is an Elm function that does so for an Int.
import { getOrAdd } from '@elm-parcel/core/base';
import { elmString, ifChain, letIn } from '../../elm/code';
import type { Helper } from '../../elm/helpers';

const ASCII_DIGITS = '0123456789';

function helperFor(tag: string): Helper {
  const format = new Intl.NumberFormat([tag, 'en']);
  const partsOf = (type: string): string[] =>
    format.formatToParts(1234567890).flatMap((part) => (part.type === type ? part.value : []));
  const [last = 3, others = 3] = partsOf('integer')
    .map((group) => [...group].length)
    .reverse();
  const separator = elmString(partsOf('group')[0] ?? '');
  // Some locales leave four digits in one piece.
  const longestWhole = format.formatToParts(10 ** last).length === 1 ? last + 1 : last;
  const minus = format.format(-1).replace(format.format(1), '');
  const digits = [...ASCII_DIGITS].map((digit) => format.format(Number(digit)));

  const group = ifChain(
    [
      [
        'String.length text_ > longest_',
        `group_ ${others} ${others} (String.dropRight size_ text_) ++ ${separator} ++ String.right size_ text_`,
      ],
    ],
    'text_',
  );
  const ownDigits =
    digits.join('') === ASCII_DIGITS
      ? []
      : digits.map((digit, index) => `\n    |> String.replace "${index}" ${elmString(digit)}`);
  const bindings: [string, string][] = [
    ['group_ longest_ size_ text_', group],
    ['digits_', `group_ ${longestWhole} ${last} (String.fromInt (Basics.abs value_))${ownDigits.join('')}`],
  ];
  const body = letIn(bindings, ifChain([['value_ < 0', `${elmString(minus)} ++ digits_`]], 'digits_'));
  return { stem: 'number', parameter: ['value_', 'Int'], result: 'String', body };
}

const helpers = new Map<string, Helper>();

export function numberFormat(tag: string): Helper {
  return getOrAdd(helpers, tag, () => helperFor(tag));
}
