// Lamdera's compiler, on a copy of the offline packages, whichever compiler the other tests use.
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { elmJson, OFFLINE_HOME } from './elm';
import type { Folder } from './folder';
import { installedTool } from './tools';

export function lamderaCompiler(): string {
  const binary = process.platform === 'win32' ? 'lamdera.exe' : 'lamdera';
  return createRequire(import.meta.url).resolve(
    `@lamdera/compiler-${process.platform}-${process.arch}/${binary}`,
    { paths: [installedTool('lamdera@0.19.1-1.3.2')] },
  );
}

const DISPATCH = 'function _Platform_dispatchEffects(';

/** Lamdera's output calls this function, which came with a later elm/core than the offline one. */
const QUEUE_OF_EFFECTS = `var _Platform_effectsQueue = [];
function _Platform_enqueueEffects(managers, commands, subscriptions) {
  var queue = _Platform_effectsQueue;
  queue.push([managers, commands, subscriptions]);
  if (queue.length > 1) return;
  while (queue.length > 0) {
    _Platform_dispatchEffects.apply(null, queue[0]);
    queue.shift();
  }
}
`;

/** A piece of a kernel is stored as its length, in eight bytes, and then its text, which has no zero in it. */
function addQueueOfEffects(artifacts: Buffer): Buffer {
  const at = artifacts.indexOf(DISPATCH);
  const lastZero = artifacts.lastIndexOf(0, at);
  const lengthAt = [-7, -6, -5]
    .map((shift) => lastZero + shift)
    .findLast((offset) => {
      const end = offset + 8 + Number(artifacts.readBigUInt64BE(offset));
      // The next piece starts with a small tag.
      return end > at && artifacts[end] < 9;
    });
  const added = Buffer.concat([
    artifacts.subarray(0, at),
    Buffer.from(QUEUE_OF_EFFECTS),
    artifacts.subarray(at),
  ]);
  added.writeBigUInt64BE(artifacts.readBigUInt64BE(lengthAt) + BigInt(QUEUE_OF_EFFECTS.length), lengthAt);
  return added;
}

/** Makes the project one that names `lamdera` as its compiler, with an ELM_HOME that only Lamdera has filled. */
export function withLamdera(app: Folder): Folder {
  cpSync(`${OFFLINE_HOME}/0.19.1`, app.path('../home/0.19.1'), { recursive: true });
  for (const file of app.list('../home').filter((each) => each.endsWith('artifacts.dat'))) {
    const path = app.path('../home', file);
    const artifacts = readFileSync(path);
    if (artifacts.includes(DISPATCH)) writeFileSync(path, addQueueOfEffects(artifacts));
    renameSync(path, path.replace(/\.dat$/, '.x.dat'));
  }
  app.env.ELM_HOME = app.path('../home');
  const options = JSON.parse(app.read('package.json'))['parcel-elm'];
  return app
    .remove('node_modules/.bin/elm')
    .install('node_modules/.bin/lamdera', lamderaCompiler())
    .write({ 'elm.json': elmJson({ version: '0.19.1', offline: true }) })
    .options({ ...options, compiler: 'lamdera' });
}
