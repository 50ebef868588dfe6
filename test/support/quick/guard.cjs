// Loaded into each quick test, and into every Node process that one starts.
const Module = require('node:module');
const { basename } = require('node:path');

const PACKAGE_MANAGER = /^(npm|npx|npm-cli\.js|npx-cli\.js|pnpm\.[cm]js|yarn\.js)$/;

function refuse(action) {
  throw new Error(`A quick test must not ${action}. Move it to a file that is not named *.quick.test.ts.`);
}

const load = Module._load;

Module._load = function (request, parent, isMain) {
  if (request === '@parcel/core') refuse('start Parcel');
  // A test's own stand-in for a package manager is not installed in a node_modules folder.
  const script = isMain ? Module._resolveFilename(request, parent, isMain) : '';
  if (script.includes('node_modules') && PACKAGE_MANAGER.test(basename(script)))
    refuse('run a package manager');
  return load.call(this, request, parent, isMain);
};

module.exports = { refuse };
