// Elm's kernel does not expect exceptions. One can leave its scheduler locked, the DOM half patched, a message
// lost or the JavaScript that starts the app cut short. New code cannot mend any of that.
import { bundlerHooks } from './bundler-hooks';
import { isPage, reload } from './reload';

let state: 'sound' | 'crashed' | 'reloading' = 'sound';

/** Call it when new code arrives. Tells whether the page is past mending. */
export function reloadIfCrashed(): boolean {
  if (state === 'crashed') {
    // One reload serves the whole update. Only a page is told when the next one begins.
    if (isPage()) state = 'reloading';
    reload('the Elm code had thrown an exception');
  }
  return state !== 'sound';
}

/** Each update tries anew, since a `beforeunload` handler can cancel a reload. */
function reloadForUpdate(): void {
  state = 'crashed';
  reloadIfCrashed();
}

function noteCrash(): void {
  if (state !== 'sound') return;
  state = 'crashed';
  // The mended code may be JavaScript that accepts its own updates.
  bundlerHooks().onUpdate?.(reloadForUpdate);
}

/** The same function, but if it throws, the next update reloads the page. */
export function watchedForCrashes<Args extends unknown[], Value>(
  action: (...args: Args) => Value,
): (...args: Args) => Value {
  return (...args) => {
    // Without a catch, the browser's debugger still pauses where the exception is thrown.
    let hasReturned = false;
    try {
      const value = action(...args);
      hasReturned = true;
      return value;
    } finally {
      if (!hasReturned) noteCrash();
    }
  };
}
