import { bundlerHooks } from './bundler-hooks';

const NAME = 'parcel-elm:reload';

function reloadPage(message: string): void {
  console.warn(message);
  try {
    // Loading a page clears the console, so the reason is said again afterwards.
    sessionStorage.setItem(NAME, message);
  } catch {
    // Storage is off.
  }
  location.reload();
}

export function isPage(): boolean {
  return typeof document !== 'undefined';
}

export function reload(reason: string): void {
  const message = `[parcel-elm] The page reloads: ${reason}.`;
  if (isPage()) return reloadPage(message);
  if (typeof location === 'undefined') return console.warn(`[parcel-elm] Restart the program: ${reason}.`);
  // A worker cannot reload, so it asks the bundler or the pages.
  const { reloadPages } = bundlerHooks();
  if (reloadPages) {
    console.warn(message);
    return reloadPages();
  }
  const channel = new BroadcastChannel(NAME);
  channel.postMessage(reason);
  channel.close();
}

export function repeatLastReason(): void {
  try {
    const message = isPage() ? sessionStorage.getItem(NAME) : null;
    if (message === null) return;
    sessionStorage.removeItem(NAME);
    console.warn(message);
  } catch {
    // Storage is off.
  }
}

export function reloadWhenWorkersAsk(): void {
  repeatLastReason();
  new BroadcastChannel(NAME).onmessage = ({ data }) => reload(String(data));
}
