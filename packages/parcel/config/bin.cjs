#!/usr/bin/env node
if (process.versions.pnp) {
  const workaround = require('./node_modules/@elm-parcel/parcel-plugins/dist/workarounds/plug-and-play');
  workaround.findOwnPackagesIn(require('node:path').join(__dirname, 'node_modules'));
}
require('@elm-parcel/cli/dist/main').main(process.argv.slice(2), require('../../../package.json').version);
