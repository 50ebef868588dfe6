import NodeResolver from '@parcel/node-resolver-core';
import { Resolver } from '@parcel/plugin';
import { mayConcernElm } from '@elm-parcel/workspace';
import { resolveElmImport } from './elm-import';
import { resolveInternal, resolvePack } from './internal-imports';
import { refuseOtherShare } from '../workarounds/network-shares';
import { Resolution } from './resolution';
import { resolveServedUrl } from './served-urls';
import { OTHER_DRIVE_SCHEME } from '../bundler/specifiers';

export default new Resolver<() => NodeResolver>({
  async loadConfig({ config, options }) {
    const settings = await config.getConfig<{ packageExports?: boolean }>([], {
      packageKey: '@parcel/resolver-default',
    });
    const { inputFS: fs, projectRoot, packageManager, shouldAutoInstall, mode } = options;
    const packageExports = settings?.contents?.packageExports ?? false;
    let resolver: NodeResolver | undefined;
    return () =>
      (resolver ??= new NodeResolver({
        fs,
        projectRoot,
        packageManager,
        shouldAutoInstall,
        mode,
        packageExports,
      }));
  },

  async resolve({ specifier, pipeline, dependency, options, logger, config }) {
    if (!mayConcernElm(specifier) && !specifier.startsWith(OTHER_DRIVE_SCHEME)) {
      const isUrl = dependency.specifierType === 'url' && !pipeline && !!dependency.resolveFrom;
      return isUrl ? resolveServedUrl(new Resolution(dependency, options, logger, config), specifier) : null;
    }
    const pack = resolvePack(dependency);
    if (pack) return pack;
    const resolution = new Resolution(dependency, options, logger, config);
    const result =
      (await resolveInternal(resolution, specifier)) ??
      (await resolveElmImport(resolution, specifier, !!(pipeline ?? dependency.pipeline)));
    return refuseOtherShare(resolution, result);
  },
});
