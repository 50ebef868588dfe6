// npm run cold-builds [-- <rounds>]: builds eight mains on a cold elm-stuff, over and over, on both worker back ends.
import { join } from 'node:path';
import { EIGHT_MAINS } from '../test/support/eight-mains';
import { ensureOfflineHome } from '../test/support/elm';
import { Folder } from '../test/support/folder';
import { runScript } from '../test/support/node';
import { ROOT } from '../test/support/paths';

const rounds = Number(process.argv[2] ?? 50);
ensureOfflineHome();
const app = new Folder().write(EIGHT_MAINS);
for (const backend of ['threads', 'process']) {
  Object.assign(app.env, { PARCEL_WORKER_BACKEND: backend, PARCEL_WORKERS: '4' });
  let failures = 0;
  for (let round = 0; round < rounds; round++) {
    app.remove('elm-stuff', '.parcel-cache', 'dist');
    const { status, stderr } = runScript(
      app,
      join(ROOT, 'node_modules/parcel/lib/bin.js'),
      'build',
      'src/index.html',
    );
    // A warning would mean that a damaged cache was cleared, which is a race too.
    if (status === 0 && stderr === '') continue;
    failures++;
    process.exitCode = 1;
    console.error(stderr);
  }
  console.log(`${backend}: ${failures} of ${rounds} cold builds failed`);
}
app.dispose();
