import type { Driver } from '../../../../test/contract/driver';
import { running, type Bundler } from './run';

const NO_SERVER = 'It has no server with hot reload.';

export function driverWithoutServer(name: string, bundler: Bundler, lacks: Driver['lacks']): Driver {
  return {
    ...running(bundler),
    name,
    lacks: {
      serving: NO_SERVER,
      'hot reload': NO_SERVER,
      overlay: NO_SERVER,
      'web workers': 'It does not follow new URL().',
      'a smallest chunk': 'It gives each set of pages a shared file.',
      prerendering: 'It writes no pages.',
      ...lacks,
    },
    fileOfSource: (source) => source.replace(/^\.\.\//, ''),
  };
}
