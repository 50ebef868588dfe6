// Makes a quick test fail if it starts Parcel or Chromium, or installs anything.
import { join } from 'node:path';
import { vi } from 'vitest';
import { refuse } from './guard.cjs';

const guard = `--require ${JSON.stringify(join(import.meta.dirname, 'guard.cjs'))}`;
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} ${guard}`;

vi.mock('../chromium', () => ({
  ensureChromium: () => refuse('need Chromium'),
  findHeadlessShell: () => refuse('need Chromium'),
  launchChromium: () => refuse('need Chromium'),
}));

// A tool that an earlier run has installed starts no package manager, so the guard would not see it.
vi.mock('../tools', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  installedTool: (spec: string) => refuse(`install ${spec}`),
}));
