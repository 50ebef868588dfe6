declare module '@parcel/node-resolver-core' {
  import type { Dependency, PluginOptions, ResolveResult } from '@parcel/types';

  export default class NodeResolver {
    constructor(options: {
      fs: PluginOptions['inputFS'];
      projectRoot: string;
      packageManager: PluginOptions['packageManager'];
      shouldAutoInstall: boolean;
      mode: string;
      packageExports: boolean;
    });
    resolve(
      request: Pick<Dependency, 'specifierType' | 'env' | 'sourcePath' | 'packageConditions'> & {
        filename: string;
        parent: string | null | undefined;
      },
    ): Promise<ResolveResult | null | undefined>;
  }
}
