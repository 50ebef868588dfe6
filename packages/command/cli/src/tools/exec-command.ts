// `parcel-elm exec`.
import { constants } from 'node:os';
import spawn from 'cross-spawn';
import { Disk, openWorkspace, type FilePath } from '@elm-parcel/workspace';
import { EXIT, finish } from '../terminal';
import { keepFresh, updateHome } from './keep-fresh';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** As shells report it. */
const SIGNALLED = 128;

/** Gives its exit code. A signal is passed on and does not end this process, which has yet to tidy up. */
function runTool(tool: string, args: string[], home: FilePath): Promise<number> {
  const child = spawn(tool, args, { stdio: 'inherit', env: { ...process.env, ELM_HOME: home } });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  return new Promise((resolve) => {
    child.on('exit', (code, signal) =>
      resolve(signal ? SIGNALLED + constants.signals[signal] : (code ?? EXIT.failure)),
    );
    child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      const reason = code === 'ENOENT' ? 'it is not on PATH' : message;
      const hints = [
        'For a tool in node_modules, start parcel-elm with npx, or from a script in package.json.',
      ];
      resolve(finish([{ tag: 'project', message: `${tool} cannot be started: ${reason}.`, hints }], []));
    });
  });
}

export async function execCommand(tool: string, args: string[]): Promise<number> {
  const workspace = openWorkspace({ root: new Disk().realPath(process.cwd()) });
  try {
    const first = await updateHome(workspace);
    if (!first.ok) return EXIT.failure;
    workspace.changeToolsCaches(first.value, 'restore');
    let isRunning = true;
    const running = runTool(tool, args, first.value.path).finally(() => (isRunning = false));
    const last = await keepFresh(workspace, first, () => isRunning);
    workspace.changeToolsCaches(last ?? first.value, 'hide');
    return await running;
  } finally {
    workspace.close();
  }
}
