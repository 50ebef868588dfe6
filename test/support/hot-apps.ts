import { open } from './browser';
import type { Files } from './folder';
import { hotApp, type HotSettings } from './hot-edits';
import { serve } from './parcel';

export * from './counter-app';
export * from './hot-edits';

export async function serveHot(files: Files, settings?: HotSettings) {
  const app = hotApp(files, settings);
  const parcel = await serve(app);
  return { app, parcel, tab: await open(parcel.url) };
}
