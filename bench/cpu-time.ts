// The CPU time of a running process, which Linux tells in /proc.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const TICKS_PER_SECOND = 100;
const QUIET_SECONDS = 2;

/** An idle server still polls its files. */
const IDLE_SHARE_OF_A_CORE = 0.1;

interface Usage {
  pid: number;
  parent: number;
  seconds: number;
  endedChildrenSeconds: number;
}

function usageOf(pid: number): Usage {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  // The command's name comes before these, and may hold spaces.
  const fields = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .map(Number);
  const [user, system, childrenUser, childrenSystem] = fields
    .slice(11)
    .map((ticks) => ticks / TICKS_PER_SECOND);
  return {
    pid,
    parent: fields[1],
    seconds: user + system,
    endedChildrenSeconds: childrenUser + childrenSystem,
  };
}

function allUsages(): Usage[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => {
      try {
        return [usageOf(Number(name))];
      } catch {
        // It has ended since it was listed.
        return [];
      }
    });
}

function secondsWithChildren({ pid, seconds, endedChildrenSeconds }: Usage, all: Usage[]): number {
  const children = all.filter(({ parent }) => parent === pid);
  return children.reduce(
    (sum, child) => sum + secondsWithChildren(child, all),
    seconds + endedChildrenSeconds,
  );
}

/** Of all its threads, without its children. */
export const cpuSecondsOf = (pid: number): number => usageOf(pid).seconds;

/** Children count here, since a server that waits for the compiler has not finished. */
export async function untilIdle(pid: number): Promise<void> {
  const spent = () => secondsWithChildren(usageOf(pid), allUsages());
  let before: number;
  do {
    before = spent();
    await sleep(QUIET_SECONDS * 1000);
  } while (spent() - before > QUIET_SECONDS * IDLE_SHARE_OF_A_CORE);
}
