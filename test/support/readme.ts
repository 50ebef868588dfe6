// Runs what the README and the manual say, as they say it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Folder } from './folder';
import { usersEnvironment } from './install';
import { ROOT } from './paths';
import { freePort } from './free-port';

/** The text under one heading of a page, whose path starts at the repository's root. */
export function sectionOf(page: string, heading: string): string {
  const sections = readFileSync(join(ROOT, page), 'utf8').split(/^## /m);
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no heading "${heading}".`);
  return section;
}

/** The code of a text's blocks in one language. */
export function blocksIn(text: string, language: string): string[] {
  const blocks = [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
  return blocks.filter((block) => block[1] === language).map((block) => block[2]);
}

function startInShell(app: Folder, commands: string, env = {}) {
  const child = spawn('bash', ['-e', '-c', commands], {
    cwd: app.root,
    env: usersEnvironment({ ...app.env, ...env }),
    detached: true,
  });
  const started = { child, output: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (started.output += data));
  onTestFinished(() => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
  });
  return started;
}

/** Runs commands as a user who answers yes. Gives what they printed. */
export async function runInShell(app: Folder, commands: string): Promise<string> {
  const started = startInShell(app, commands);
  started.child.stdin.on('error', () => {}).end('y\n');
  const [code] = await once(started.child, 'close');
  expect(code, `${commands}\n${started.output}`).toBe(0);
  return started.output;
}

/** Starts a command that runs Parcel's development server. Gives its URL. */
export async function serveInShell(app: Folder, command: string): Promise<string> {
  const port = await freePort();
  const started = startInShell(app, command, { PORT: String(port) });
  await expect.poll(() => started.output).toContain('Built in');
  return `http://127.0.0.1:${port}`;
}
