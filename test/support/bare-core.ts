import { npmCompiler } from './elm';
import type { Files, Folder } from './folder';
import { project } from './project';

export const VERSIONS = ['0.19.1', '0.19.2', '0.19.3'] as const;

/**
 * A project that every compiler can check offline. The package named elm/core has no dependencies
 * and no default imports, so an empty registry is all that it needs.
 */
export function bareProject(version: (typeof VERSIONS)[number], files: Files): Folder {
  const app = project({
    'elm.json': {
      type: 'package',
      name: 'elm/core',
      summary: 'Nothing but the modules of a test',
      license: 'MIT',
      version: '1.0.0',
      'exposed-modules': ['Lib'],
      'elm-version': '0.19.0 <= v < 0.20.0',
      dependencies: {},
      'test-dependencies': {},
    },
    [`../home/${version}/packages/registry.dat`]: Buffer.alloc(version === '0.19.3' ? 12 : 16),
    ...files,
  });
  app.env.ELM_HOME = app.path('../home');
  return app.install('node_modules/.bin/elm', npmCompiler(version));
}
