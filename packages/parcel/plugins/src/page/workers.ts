import { reload, reloadWhenWorkersAsk } from '@elm-parcel/page';

/** For a worker. Parcel calls `location.reload` after an update that nothing accepted, and a worker has none. */
export function askPageToReload(): void {
  Object.assign(location, { reload: () => reload("a worker's JavaScript changed") });
}

/** For a page, which Parcel would reload for any change to one of its workers. */
export function leaveReloadsToWorkers(): void {
  addEventListener('parcelhmrreload', (event) => event.preventDefault());
  reloadWhenWorkersAsk();
}
