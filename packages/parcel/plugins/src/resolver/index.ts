import NodeResolver from '@parcel/node-resolver-core';
import { Resolver } from '@parcel/plugin';
import { resolveBundle, resolveElmFile } from './elm-import';
import { resolveInternal, resolvePack } from './internal-imports';
import { refuseOtherShare } from '../workarounds/network-shares';
import { Resolution } from './resolution';
import { BUNDLE_SCHEME, mayConcernElm, parseSpecifier } from '../bundler/specifier';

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
    if (!mayConcernElm(specifier)) return null;
    const pack = resolvePack(dependency);
    if (pack) return pack;
    const resolution = new Resolution(dependency, options, logger, config);
    if (specifier.startsWith(BUNDLE_SCHEME))
      return refuseOtherShare(
        resolution,
        await resolveBundle(resolution, specifier.slice(BUNDLE_SCHEME.length)),
      );
    const parsed = parseSpecifier(specifier);
    const result =
      resolveInternal(resolution, parsed) ??
      (await resolveElmFile(resolution, parsed, !!(pipeline ?? dependency.pipeline)));
    return refuseOtherShare(resolution, result);
  },
});
