#!/usr/bin/env node
if (process.versions.pnp) require('./plug-and-play.cjs');
require('@elm-parcel/cli/dist/main').main(process.argv.slice(2), require('../../../package.json').version);
