// Yarn's Plug'n'Play resolves only declared dependencies, and our packages lie in this folder undeclared. Parcel
// cannot work like that, but `parcel-elm init` must run, since it is what turns Plug'n'Play off.
const Module = require('node:module');
const { join } = require('node:path');

const resolveFilename = Module._resolveFilename;

Module._resolveFilename = function (request, ...rest) {
  const [, name, subpath] = /^(@elm-parcel\/[^/]+)(.*)$/.exec(request) ?? [];
  if (name === undefined) return resolveFilename.call(this, request, ...rest);
  const folder = join(__dirname, 'node_modules', name);
  const { exports, main } = require(join(folder, 'package.json'));
  return resolveFilename.call(this, join(folder, exports?.[`.${subpath}`] ?? (subpath || main)), ...rest);
};
