import { afterEach, expect, test, vi } from 'vitest';
import { load, pretendPlatform, replaceModule } from './built';

const spawnSync = vi.fn();
replaceModule('node:child_process', { spawnSync });
const { killGroup } = load('core/dist/compile/make/launch');

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** Ends no real process. */
function endOnWindows(statusOfTaskkill: number | null) {
  pretendPlatform('win32');
  vi.stubEnv('SystemRoot', 'E:\\WINNT');
  spawnSync.mockReset().mockReturnValue({ status: statusOfTaskkill });
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  killGroup(4242);
  return kill.mock.calls;
}

test('on Windows the whole tree is ended, without a shell', () => {
  expect(endOnWindows(0)).toEqual([]);
  expect(spawnSync.mock.calls).toEqual([
    [
      'E:\\WINNT\\System32\\taskkill.exe',
      ['/pid', '4242', '/t', '/f'],
      expect.not.objectContaining({ shell: true }),
    ],
  ]);
});

test.each([1, null])('if taskkill gives %s, the process itself is still ended', (status) => {
  expect(endOnWindows(status)).toEqual([[4242, 'SIGKILL']]);
});
