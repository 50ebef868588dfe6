import { init } from '@elm-parcel/init';
import { finish, type ExitCode } from './terminal';

export async function initCommand(isDryRun: boolean, installs: boolean): Promise<ExitCode> {
  const result = await init({
    cwd: process.cwd(),
    commandFolder: __dirname,
    env: process.env,
    isDryRun,
    installs,
    say: console.log,
  });
  return finish(result.ok ? [] : result.problems, []);
}
