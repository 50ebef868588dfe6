import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFiles } from '../../scripts/source-files.mjs';
import { ROOT } from './paths';

/** Makes a git repository of the sources as they are now. They need not be in one themselves. */
export function commitSources(directory: string): string {
  for (const file of sourceFiles()) cpSync(join(ROOT, file), join(directory, file));
  const git = (...args: string[]) => execFileSync('git', args, { cwd: directory });
  git('init', '--quiet');
  git('add', '--all');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '-m', 'All');
  return directory;
}
