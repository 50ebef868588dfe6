// Programs that only some tests need. They stay out of the lock file, and are installed when first asked for.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './install';
import { CACHE } from './paths';

/** A folder whose node_modules holds the npm package `spec`, such as `pnpm@10.34.10`. */
export function installedTool(spec: string): string {
  const tools = join(CACHE, 'tools');
  const folder = join(tools, spec.replaceAll('/', '+'));
  if (existsSync(folder)) return folder;
  mkdirSync(tools, { recursive: true });
  const draft = mkdtempSync(join(tools, 'draft-'));
  try {
    writeFileSync(join(draft, 'package.json'), '{}');
    npm({ root: draft, env: {} }, 'install', spec);
    renameSync(draft, folder);
  } catch (error) {
    // Another test file may have installed it meanwhile.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
