#!/usr/bin/env node
require('./dist/node_modules/@elm-parcel/cli/dist/main').main(
  process.argv.slice(2),
  require('./package.json').version,
);
