import { open } from '../../support/browser';
import type { Files } from '../../support/folder';
import { hotApp, type HotSettings } from '../../support/hot-edits';
import { needs, serve } from '../bundler';
import type { BuildOptions } from '../driver';

export async function serveHot(files: Files, settings?: HotSettings, options?: BuildOptions) {
  needs('hot reload');
  const app = hotApp(files, settings);
  const server = await serve(app, options);
  return { app, server, tab: await open(server.url) };
}
