import { driverWithoutServer } from './without-server';

export const driver = driverWithoutServer(
  'esbuild',
  { script: 'esbuild', packages: ['esbuild@0.28.2'] },
  {
    'lazy modules': 'It lets no plugin add a script.',
  },
);
