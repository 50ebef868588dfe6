#!/usr/bin/env node
require('@elm-parcel/cli/dist/main').main(process.argv.slice(2), require('../../package.json').version);
