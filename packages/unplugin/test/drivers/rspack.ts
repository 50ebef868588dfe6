import { webpackDriver } from './webpack';

export const driver = webpackDriver('Rspack', ['@rspack/core@2.3.7', '@rspack/dev-server@2.2.3']);
