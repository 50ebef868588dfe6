// `parcel-elm home`. Only the path goes to the standard output, so that a shell can take it.
import { Disk, openWorkspace } from '@elm-parcel/workspace';
import { EXIT, type ExitCode } from '../terminal';
import { keepFresh, updateHome } from './keep-fresh';

export async function homeCommand(watch: boolean): Promise<ExitCode> {
  const workspace = openWorkspace({ root: new Disk().realPath(process.cwd()) });
  try {
    const first = await updateHome(workspace);
    if (first.ok) {
      workspace.changeToolsCaches(first.value, 'reset');
      console.log(first.value.path);
    }
    if (watch) await keepFresh(workspace, first, () => true);
    return first.ok ? EXIT.success : EXIT.failure;
  } finally {
    workspace.close();
  }
}
