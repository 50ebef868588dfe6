import { driverWithoutServer } from './without-server';

const packages = ['rollup@4.71.1', '@rollup/plugin-node-resolve@16.0.3', '@rollup/plugin-terser@0.4.4'];

export const driver = driverWithoutServer(
  'Rollup',
  { script: 'rollup', packages },
  {
    'CSS modules': 'It bundles no CSS.',
    require: 'It takes only ES modules.',
  },
);
