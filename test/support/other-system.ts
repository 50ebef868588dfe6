import type { Folder } from './folder';

/** Every Node that is started in the project reports that system, such as `linux_arm64`, as its own. */
export function pretendSystem(app: Folder, system: string): Folder {
  const [platform, arch] = system.split('_');
  const properties = JSON.stringify({ platform: { value: platform }, arch: { value: arch } });
  app.write({ '../system.cjs': `Object.defineProperties(process, ${properties});` });
  const preload = `--require ${JSON.stringify(app.path('../system.cjs'))}`;
  app.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} ${preload}`;
  return app;
}
