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
  if (isPage()) return reloadPage(`[parcel-elm] The page reloads: ${reason}.`);
  if (typeof location === 'undefined') return console.warn(`[parcel-elm] Restart the program: ${reason}.`);
  // A worker cannot reload, so it asks the pages.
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
