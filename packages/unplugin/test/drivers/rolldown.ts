import { driverWithoutServer } from './without-server';

export const driver = driverWithoutServer(
  'Rolldown',
  { script: 'rollup', packages: ['rolldown@1.6.0'] },
  {
    'CSS modules': 'It bundles no CSS.',
  },
);
