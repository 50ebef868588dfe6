import { describe, expect, test } from 'vitest';
import { readHot } from '../../../../test/support/core';
import { evaluate } from '../../../../test/support/plain-compiler';
import { project } from '../../../../test/support/project';
import { Random, seeds } from '../../../../test/support/random';
import { fits, keyOfField, modelModule, TypeMaker } from '../../../../test/support/random-types';
import { migrateModel } from '../src/hot-reload/state/migrate';

/** Compiles modules that each have a `main` and its model as `value`. Gives each one's types and value. */
async function compileCases(sources: string[]) {
  const files = Object.fromEntries(sources.map((source, index) => [`src/Case${index}.elm`, source]));
  const read = await readHot(project(files), 'plain', Object.keys(files));
  expect(read.problems).toBeUndefined();
  const { program, compiled } = read.value;
  const names = sources.map((_, index) => `$author$project$Case${index}$value`);
  const values = evaluate(`${program.definitions.map(({ code }) => code).join('\n')}\nElm = [${names}];`);
  return sources.map((_, index) => ({
    types: JSON.parse(compiled.mainTypes[`Case${index}`].json),
    value: values[index],
  }));
}

async function migrateAll(pairs: [before: string, after: string][]) {
  const olds = await compileCases(pairs.map(([before]) => before));
  const news = await compileCases(pairs.map(([, after]) => after));
  return olds.map((old, index) => {
    const fresh = news[index];
    const migrated = migrateModel(old.types, fresh.types, old.value, fresh.value);
    return { old: old.value, fresh: fresh.value, migrated };
  });
}

test('for random pairs of types, the new code gets a value of its type, with every field that stayed', async () => {
  const cases = seeds(600).map((seed) => {
    const random = new Random(seed);
    const maker = new TypeMaker(random);
    const before = seed % 4 === 0 ? maker.type(4) : maker.record(4);
    const after = maker.changed(before);
    const sources = [before, after].map((type) => modelModule(`Case${seed}`, type, random));
    return { before, after, sources: sources as [string, string] };
  });
  const results = await migrateAll(cases.map(({ sources }) => sources));
  results.forEach(({ old, fresh, migrated }, seed) => {
    const { before, after } = cases[seed];
    expect([fits(old, before), fits(fresh, after)], `the check itself, seed ${seed}`).toEqual([true, true]);
    if (migrated) expect(fits(migrated.model, after), `seed ${seed}`).toBe(true);
    if (before.kind !== 'record' || after.kind !== 'record') return;
    for (const [name, type] of Object.entries(after.fields)) {
      if (JSON.stringify(type) !== JSON.stringify(before.fields[name])) continue;
      expect(migrated?.model[keyOfField(name)], `${name}, seed ${seed}`).toBe(old[keyOfField(name)]);
    }
  });
  const needingIt = results.filter(({ old, migrated }, seed) => migrated && !fits(old, cases[seed].after));
  expect(needingIt.length).toBeGreaterThan(200);
});

describe('the rules', () => {
  /** Each is the types, the old value, the new types, the fresh value, the value expected, and what is taken. */
  const RULES: Record<string, [string, string, string, string, string | undefined, string?]> = {
    'a new field comes from the same key of a Dict': [
      'type alias M = Dict String { n : Int }',
      'Dict.fromList [ ( "b", { n = 5 } ) ]',
      'type alias M = Dict String { n : Int, m : Int }',
      'Dict.fromList [ ( "a", { n = 0, m = 1 } ), ( "b", { n = 0, m = 2 } ) ]',
      'Dict.fromList [ ( "b", { n = 5, m = 2 } ) ]',
      'model[].m absent',
    ],
    'items lose a field, also in a long List and a deep Array': [
      'type alias M = ( List { n : Int, m : Int }, Array { n : Int, m : Int } )',
      '( List.repeat 100000 { n = 1, m = 2 }, Array.initialize 2000 (\\i -> { n = i, m = 2 }) )',
      'type alias M = ( List { n : Int }, Array { n : Int } )',
      '( [], Array.empty )',
      '( List.repeat 100000 { n = 1 }, Array.initialize 2000 (\\i -> { n = i }) )',
    ],
    'a list whose items cannot be completed is reset, and nothing around it': [
      'type alias M = { n : Int, items : List { a : Int } }',
      '{ n = 5, items = [ { a = 1 } ] }',
      'type alias M = { n : Int, items : List { a : Int, b : Int } }',
      '{ n = 0, items = [] }',
      '{ n = 5, items = [] }',
      'model.items lost',
    ],
    'a recursive type gains a constructor': [
      'type M = Leaf Int | Node M M',
      'Node (Leaf 1) (Node (Leaf 2) (Leaf 3))',
      'type M = Empty | Leaf Int | Node M M',
      'Empty',
      'Node (Leaf 1) (Node (Leaf 2) (Leaf 3))',
    ],
    'a type that grows with each level is carried': [
      'type Nest a = End | Nest a (Nest (List a))\ntype alias M = Nest { a : Int, b : Int }',
      'Nest { a = 1, b = 2 } (Nest [ { a = 3, b = 4 } ] End)',
      'type Nest a = End | Nest a (Nest (List a))\ntype alias M = Nest { a : Int }',
      'End',
      'Nest { a = 1 } (Nest [ { a = 3 } ] End)',
    ],
    'a record that extends a parameter is carried': [
      'type Named r = Named { r | name : String }\ntype alias M = Named { age : Int }',
      'Named { name = "old", age = 5 }',
      'type Named r = Named { r | name : String }\ntype alias M = Named { age : String }',
      'Named { name = "", age = "none" }',
      'Named { name = "old", age = "none" }',
      'model.Named.age plain',
    ],
    'a function is not carried if a type inside its own changed': [
      'type K = A\ntype alias M = ( Int, Maybe (K -> Int) )',
      '( 5, Just (always 1) )',
      'type K = A | B\ntype alias M = ( Int, Maybe (K -> Int) )',
      '( 0, Nothing )',
      '( 5, Nothing )',
      'model.2 lost',
    ],
    "the kernel's own values are not taken apart": [
      'type alias M = ( Int, Maybe (Cmd Int) )',
      '( 5, Just Cmd.none )',
      'type alias M = ( Int, Maybe (Cmd String) )',
      '( 0, Nothing )',
      '( 5, Nothing )',
      'model.2 lost',
    ],
    'a value that is too deep to walk is given up': [
      'type M = End | More M',
      'List.foldl (always More) End (List.range 0 100000)',
      'type M = End | More M | Other',
      'End',
      undefined,
    ],
    'a model of which nothing would be left is given up': [
      'type alias M = { n : Int }',
      '{ n = 5 }',
      'type alias M = { n : String }',
      '{ n = "" }',
      undefined,
    ],
  };

  const source = (index: number, types: string, value: string) => `module Case${index} exposing (main)
import Array exposing (Array)
import Dict exposing (Dict)
${types}
value = ${value}
main : Program () M ()
main = Platform.worker { init = \\_ -> ( value, Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }
`;

  /** A long list is too deep for a comparison that recurses. */
  const flat = (value: unknown): string =>
    JSON.stringify(value, (_, each) => {
      if (each?.$ !== '::')
        return each?.$ || typeof each !== 'object' || Array.isArray(each)
          ? each
          : Object.entries(each).sort();
      const items = [];
      for (let node = each; node.b; node = node.b) items.push(node.a);
      return items;
    });

  test.each(Object.entries(RULES))('%s', async (_, [oldTypes, old, newTypes, fresh, expected, taken]) => {
    const [{ migrated }] = await migrateAll([[source(0, oldTypes, old), source(0, newTypes, fresh)]]);
    if (expected === undefined) return expect(migrated).toBeUndefined();
    const [{ value }] = await compileCases([source(0, newTypes, expected)]);
    expect(flat(migrated.model)).toBe(flat(value));
    expect(migrated.fromFresh.map(({ path, was }) => `${path} ${was}`).join()).toBe(taken ?? '');
  });
});
