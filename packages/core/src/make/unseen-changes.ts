import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compilerStuff, ownStuff, type Job } from './job';

interface Seen {
  toolchain: string;
  files: Record<string, [mtimeMs: number, hash: string]>;
}

function readSeen(path: string): Partial<Seen> {
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8')) };
  } catch {
    return {};
  }
}

/**
 * Elm trusts its cache while a file's modification time stays the same, and whatever compiler or
 * ELM_HOME is in use. Archives, containers and `cp -p` keep times, so look at contents on its behalf.
 */
export function resetCompilerOnUnseenChanges(job: Job): void {
  const path = join(ownStuff(job.project), 'seen.json');
  const toolchain = `${job.compiler.identity} ${job.elmHome}`;
  const { files = {}, toolchain: before = toolchain } = readSeen(path);
  let unseen = before !== toolchain;
  for (const file of [job.project.elmJson, ...job.graph.files]) {
    const [mtimeMs, hash] = files[file.path] ?? [];
    if (mtimeMs === file.mtimeMs && hash !== file.hash) unseen = true;
    files[file.path] = [file.mtimeMs, file.hash];
  }
  if (unseen) rmSync(join(compilerStuff(job), 'd.dat'), { force: true });
  writeFileSync(path, JSON.stringify({ toolchain, files } satisfies Seen));
}
