// Preloaded into every thread of a Parcel, this makes it another release. The installed files stay as they are.
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const { join, sep } = require('node:path');

/** @type {import('./changed-parcel').Change[]} */
const changes = JSON.parse(process.env.CHANGES_TO_PARCEL);

const changesTo = (filename) => changes.filter(({ file }) => filename.endsWith(join(sep, file)));

/** The real path of each file that has moved. */
const moved = new Map();

const resolveFilename = Module._resolveFilename;
Module._resolveFilename = function (...args) {
  const filename = resolveFilename.apply(this, args);
  if (!changesTo(filename).some(({ isMoved }) => isMoved)) return filename;
  const newName = filename.replace(/\.js$/, '.moved.js');
  moved.set(newName, filename);
  return newName;
};

const loadScript = Module._extensions['.js'];
// Node gives files that end in .cjs to this function too.
Module._extensions['.js'] = function (module, filename) {
  const real = moved.get(filename) ?? filename;
  const own = changesTo(real);
  if (own.length === 0) return loadScript.call(this, module, filename);
  let code = readFileSync(own.find(({ source }) => source)?.source ?? real, 'utf8');
  for (const { from, to } of own.filter(({ from }) => from)) {
    if (!code.includes(from)) throw new Error(`${real} does not hold ${from}`);
    code = code.replaceAll(from, () => to);
  }
  return module._compile(code, filename);
};
