import { init, type InitOptions } from '@elm-parcel/init';
import { finish, type ExitCode } from './terminal';

export async function initCommand(
  choices: Pick<InitOptions, 'isDryRun' | 'installs' | 'keepsBundler'>,
): Promise<ExitCode> {
  const result = await init({
    cwd: process.cwd(),
    commandFolder: __dirname,
    env: process.env,
    ...choices,
    say: console.log,
  });
  return finish(result.ok ? [] : result.problems, []);
}
