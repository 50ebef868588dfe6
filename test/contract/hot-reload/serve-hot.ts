import { open } from '../../support/browser';
import type { Files } from '../../support/folder';
import { hotApp, type HotSettings } from '../../support/hot-edits';
import { needs, serve } from '../bundler';

export async function serveHot(files: Files, settings?: HotSettings) {
  needs('hot reload');
  const app = hotApp(files, settings);
  const server = await serve(app);
  return { app, server, tab: await open(server.url) };
}
