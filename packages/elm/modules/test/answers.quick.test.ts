import { expect, test } from 'vitest';
import { load } from './load';

const { Answers } = load('answers');

function counting() {
  const disk = { version: 0, ok: true };
  const answers = new Answers(({ version }) => version === disk.version);
  let made = 0;
  const get = async () =>
    (await answers.get('key', async () => ({ ok: disk.ok, watch: { ...disk }, nth: ++made }))).nth;
  return { disk, answers, get };
}

test('an answer stays for a whole build, and after it for as long as it is current', async () => {
  const { disk, answers, get } = counting();
  expect(await get()).toBe(1);
  answers.startBuild();
  expect(await get()).toBe(1);
  disk.version++;
  expect(await get()).toBe(1);
  answers.startBuild();
  expect(await Promise.all([get(), get(), get()])).toEqual([2, 2, 2]);
});

test('a failure is tried again in the next build', async () => {
  const { disk, answers, get } = counting();
  disk.ok = false;
  expect([await get(), await get()]).toEqual([1, 1]);
  answers.startBuild();
  expect(await get()).toBe(2);
});
