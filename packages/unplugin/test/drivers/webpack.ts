import type { Driver } from '../../../../test/contract/driver';
import { running } from './run';

export function webpackDriver(name: string, packages: string[]): Driver {
  return {
    ...running({ script: 'webpack', packages: [...packages, 'css-loader@7.1.5', 'style-loader@4.0.0'] }),
    name,
    lacks: {
      'a smallest chunk': 'Its limit counts the bytes of the source, and not those that are sent.',
      prerendering: 'Its pages are written by other plugins.',
      'cancelled reloads': 'Its page takes no more updates once it has begun to unload.',
    },
    // Rspack draws a line down the side of each message.
    overlayText: (page) =>
      page.evaluate(
        () =>
          document
            .querySelector<HTMLIFrameElement>('iframe[id$=client-overlay]')
            ?.contentDocument?.body?.innerText.replace(/^ +│ /gm, '') ?? '',
      ),
    acceptOwnUpdates: 'import.meta.webpackHot.accept();',
    fileOfSource: (source) => source.replace(/^webpack:\/\/[^/]*\/(\.\/)?/, '').replace(/\?\w+$/, ''),
  };
}

export const driver = webpackDriver('webpack', ['webpack@5.114.5', 'webpack-dev-server@5.2.7']);
