// The processes that Parcels run in. Loading Parcel and warming it up takes longer than most tests' builds, so a file
// can have them kept for its next projects.
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { QUICK_START } from './node';

export interface Host {
  child: ChildProcess;
  /** Its environment, as JSON. Threads have a copy of that, so it cannot change. */
  environment: string;
  /** The projects that it has been given. */
  roots: Set<string>;
}

/** In each of Parcel's threads. */
const PRELOADED = ['thread-memory.cjs', 'start-time.cjs'];

const MOST_IDLE_HOSTS = 4;

/** Windows cannot remove a project whose cache a process still has open. */
const CAN_SHARE = process.platform !== 'win32' && !process.env.PARCEL_ELM_TEST_COLD_PARCELS;

/** From the oldest to the newest. Nothing, unless the file shares them. */
let idle: Host[] | undefined;

/**
 * For a file that is not about how Parcel and the plugins start or end. Its projects take turns in a few processes, with
 * a new Parcel each. No process gets a project twice, so a second build still knows only what the first left on disk.
 */
export function shareParcelProcesses(): void {
  if (!CAN_SHARE) return;
  idle = [];
  afterAll(() => idle.splice(0).forEach(dismiss));
}

export const sharesHosts = (): boolean => idle !== undefined;

function dismiss({ child }: Host): void {
  if (child.connected) child.disconnect();
}

export function newHost(root: string, env: NodeJS.ProcessEnv): Host {
  const child = fork(join(import.meta.dirname, 'parcel-process.cjs'), {
    cwd: root,
    env,
    execArgv: [
      '--expose-gc',
      ...QUICK_START,
      ...PRELOADED.flatMap((file) => ['--require', join(import.meta.dirname, file)]),
    ],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  return { child, environment: JSON.stringify(env), roots: new Set([root]) };
}

export function takeHost(root: string, env: NodeJS.ProcessEnv): Host {
  const fits = ({ child, environment, roots }: Host) =>
    child.connected && environment === JSON.stringify(env) && !roots.has(root);
  const index = idle.findIndex(fits);
  if (index === -1) return newHost(root, env);
  const [host] = idle.splice(index, 1);
  host.roots.add(root);
  return host;
}

export function giveBack(host: Host): void {
  idle.push(host);
  idle.splice(0, idle.length - MOST_IDLE_HOSTS).forEach(dismiss);
}
