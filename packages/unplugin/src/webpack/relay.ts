// This runs in pages and in workers that hold Elm. hot.ts says why.
/// <reference lib="dom" />

interface WebpackHot {
  status(): string;
  check(applies: true): Promise<unknown>;
  addStatusHandler(handler: (status: string) => void): void;
}

declare global {
  interface ImportMeta {
    webpackHot?: WebpackHot;
  }
}

const isConnected = !!import.meta.webpackHot && typeof BroadcastChannel === 'function';
const channel = isConnected ? new BroadcastChannel('parcel-elm:updates') : undefined;

function onUpdate(listener: () => void): void {
  if (import.meta.webpackHot)
    import.meta.webpackHot.addStatusHandler((status) => {
      if (status === 'prepare') listener();
    });
}

function reloadPages(): void {
  channel?.postMessage('reload');
}

/** Takes one update after another, until there is none left. */
function catchUp(): void {
  if (import.meta.webpackHot && import.meta.webpackHot.status() === 'idle')
    import.meta.webpackHot.check(true).then((updated) => updated && catchUp(), reloadPages);
}

if (channel && typeof document === 'undefined') {
  channel.onmessage = ({ data }) => data === 'update' && catchUp();
} else if (channel) {
  channel.onmessage = ({ data }) => data === 'reload' && location.reload();
  onUpdate(() => channel.postMessage('update'));
}

export const hooks = { onUpdate, reloadPages };
