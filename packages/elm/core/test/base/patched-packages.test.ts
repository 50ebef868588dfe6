import { expect, test } from 'vitest';
import { readHot } from '../../../../../test/support/core';
import { workerMain } from '../../../../../test/support/elm-sources';
import { DETAILS, KERNEL, withWords } from '../../../../../test/support/patched-package';

test('an edit is not spliced into a Program with the old package', async () => {
  const { app, patch } = withWords('../elm-home', workerMain('Main', 'Label.text', 'import Label'));
  app.write({ 'src/Label.elm': 'module Label exposing (text)\nimport Words\ntext = "one " ++ Words.text\n' });
  await readHot(app);
  // A new time on elm.json has Elm read the packages again.
  patch(KERNEL, 'kernel0', 'kernel1').write({ 'elm.json': app.read('elm.json') });
  const unedited = await readHot(app);
  expect(unedited.way).toBe('whole');
  patch(KERNEL, 'kernel1', 'kernel2').remove(DETAILS);
  expect((await readHot(app.edit('src/Label.elm', 'one', 'two'))).way).toBe('whole');
  expect((await readHot(app.edit('src/Label.elm', 'two', 'three'))).way).toBe('spliced');
});
