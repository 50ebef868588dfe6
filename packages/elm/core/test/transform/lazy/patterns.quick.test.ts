import { expect, test } from 'vitest';
import { lazySite } from '../../../../../../test/support/lazy-site';
import { compileErrors } from '../../../../../../test/support/without-parcel';

test.each(['production', 'development'] as const)(
  'a pattern that matches nothing is an error in %s',
  async (mode) => {
    const app = lazySite({ lazy: ['./src/Page/*.elm', './src/Pages/*.elm'] });
    expect(await compileErrors(app, { mode }))
      .toBe(`./src/Pages/*.elm matches no Elm file, so it makes nothing lazy.
at package.json:7:7
hint: Paths here are relative to package.json, as in "./src/Page/**/*.elm".`);
  },
);

test('a misspelled path gets the nearest name', async () => {
  const errors = await compileErrors(lazySite({ lazy: ['./src/Page/Blgo.elm'] }));
  expect(errors).toContain('at package.json:6:7');
  expect(errors).toContain('Blog.elm');
});
