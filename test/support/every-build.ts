// Runs one worker as the compiler wrote it, as we ship it and as we serve it.
import { open, openBuilt, type Tab } from './browser';
import { page } from './elm-sources';
import type { Folder } from './folder';
import { build, serve, type BuildOptions } from './parcel';
import { FIRST_SAYING } from './raw-build';

export * from './raw-build';

function withPage(app: Folder, run: string): Folder {
  return app.write({
    'src/index.html': page(),
    'src/index.js': `import { Elm } from './Main.elm';\nwindow.result = (${run})(Elm);`,
  });
}

const resultIn = (tab: Tab): Promise<unknown> => tab.page.evaluate('window.result');

export async function builtResult(app: Folder, run = FIRST_SAYING, options?: BuildOptions): Promise<unknown> {
  await build(withPage(app, run), options);
  return resultIn(await openBuilt(app));
}

export async function servedResult(app: Folder, run = FIRST_SAYING): Promise<unknown> {
  const parcel = await serve(withPage(app, run));
  const result = await resultIn(await open(parcel.url));
  await parcel.stop();
  return result;
}
