import type { Driver } from '../../../../test/contract/driver';
import { running } from './run';

export function viteDriver(version: string): Driver {
  return {
    ...running({ script: 'vite', packages: [`vite@${version}`] }),
    name: 'Vite',
    lacks: {
      require: 'It takes only ES modules from a project.',
      'a smallest chunk': 'It gives each set of pages a shared file.',
      'dropping files': 'It writes a file as soon as it loads it.',
    },
    overlayText: (page) =>
      page.evaluate(
        () =>
          document.querySelector('vite-error-overlay')?.shadowRoot.querySelector<HTMLElement>('.window')
            .innerText ?? '',
      ),
    acceptOwnUpdates: 'import.meta.hot.accept();',
    // A build's maps lie in dist/, and the server's are relative to a module in src/.
    fileOfSource: (source) => (source.startsWith('../') ? source.slice('../'.length) : `src/${source}`),
  };
}

export const driver = viteDriver('8.4.6');
