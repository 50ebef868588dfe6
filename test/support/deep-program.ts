import { AWKWARD_NAMES } from './awkward-names';
import type { Random } from './random';

/** What a layer of nesting may use. */
interface Around {
  /** An Int in scope, which is never negative. */
  known: string;
  /** Names a new variable. The layers inside can use it. */
  bind(): string;
  /** Names a new variable that is no Int. */
  hide(): string;
  /** A line break at which the branches of a new `case` line up. */
  branch(): string;
}

/** Each gives the Elm before and after an Int expression. The first ones keep it in tail position. */
const TAIL_LAYERS: ((around: Around) => [string, string])[] = [
  ({ known }) => [`if ${known} < 0 then 1 else`, ''],
  ({ known }) => [`if ${known} >= 0 then`, 'else 2'],
  ({ known, bind }) => [`if ${known} < 0 then 3 else let ${bind()} = small (${known} + 1) in`, ''],
  ({ known, branch }) => {
    const line = branch();
    return [`(case ${known} + 2 of${line}0 -> 4${line}1 -> 5${line}_ ->`, ')'];
  },
  ({ known, branch }) => {
    // Several paths lead to the last branch, so Elm jumps to it.
    const line = branch();
    return [`(case ( ${known} + 1, Just ${known} ) of${line}( 0, Just 1 ) -> 6${line}_ ->`, ')'];
  },
];

const LAYERS: typeof TAIL_LAYERS = [
  ...TAIL_LAYERS,
  ({ known }) => ['((', `) |> step ${known})`],
  ({ known }) => [`(step ${known} <| (`, '))'],
  ({ known }) => [`(${known} + (`, '))'],
  ({ known }) => ['((', `) + ${known})`],
  ({ known, bind }) => [`(with_ (small (${known} * 3)) (\\${bind()} ->`, '))'],
  ({ known }) => [`{ inner = { other = ${known}, value = (`, ') } }.inner.value'],
  ({ known }) => [`(List.sum (${known} :: [ 1, (`, ') ]))'],
  ({ known }) => [`(String.length (String.fromInt ${known} ++ "'(" ++ String.fromInt (`, ')))'],
  ({ known }) => [`(if ${known} >= 0 && (`, `) >= ${known} then 7 else 8)`],
  ({ known, hide }) => {
    // The closure mentions its own variable, which has no value yet when the closure is made.
    const [own, flag] = [hide(), hide()];
    return [
      `(with_ () (let ${own} ${flag} = if ${known} < 0 then 1 + ${own} ${flag} else (`,
      `) in ${own}))`,
    ];
  },
];

const HELPERS = `small n_ = modBy 1009 n_
step a_ b_ = small (a_ + 2 * b_)
with_ a_ f_ = f_ a_
`;

/** A module whose `result` takes an Int, and nests about `depth` levels deep in runs of random layers. */
export function deepModule(random: Random, name: string, depth: number): string {
  const unused = [...AWKWARD_NAMES];
  let count = 0;
  const hide = () => (unused.length > 0 ? unused.splice(random.int(unused.length), 1)[0] : `v${count++}`);

  function nest(layers: typeof LAYERS, scope: string[], innermost: (known: string) => string): string {
    const [before, after] = [[], []];
    let indent = 4;
    let layer = random.pick(layers);
    for (let level = 0; level < depth; level++) {
      if (random.chance(4)) layer = random.pick(layers);
      const outerIndent = indent;
      const [opening, closing] = layer({
        known: random.pick(scope),
        bind: () => scope[scope.push(hide()) - 1],
        hide,
        branch: () => `\n${' '.repeat((indent += 2) - 1)}`,
      });
      // The body of a \`let\` must lie to the right of its name.
      const isLetBody = / else \($/.test(opening);
      if (isLetBody) indent += opening.indexOf('let ') + 5;
      before.push(`\n${' '.repeat(outerIndent)}${opening}`);
      after.unshift(`\n${' '.repeat(indent)}${closing}`);
    }
    return `${before.join('')} (${innermost(random.pick(scope))})${after.join('')}`;
  }

  // Elm's closures share the variables of a tail call's loop, and so must the flattened ones.
  const loop = nest(
    TAIL_LAYERS,
    ['rounds'],
    (known) =>
      `if rounds <= 0 then List.sum (List.map (with_ 1) made) else loop (rounds - 1) ((\\x_ -> x_ + ${known}) :: made)`,
  );
  return `module ${name} exposing (result)
${HELPERS}
loop rounds made =${loop}
deep seed =${nest(LAYERS, ['seed'], (known) => `step seed ${known}`)}
result n_ = String.fromInt (deep n_) ++ " " ++ String.fromInt (loop 3 [])
`;
}
