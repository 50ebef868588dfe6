// The npm packages that hold a supported compiler, and the systems that each has a binary for.

export interface CompilerPackage {
  name: string;
  /** The package's version. */
  release: string;
  /** The compiler's version. */
  version: string;
  systems: string[];
}

export type VersionTest = (version: string) => boolean;

const COMMON_SYSTEMS = ['darwin_arm64', 'darwin_x64', 'linux_x64', 'win32_x64'];

/** Best first. None of them needs its install script. */
export const COMPILER_PACKAGES: CompilerPackage[] = [
  { name: 'elm', release: '0.19.1-6', version: '0.19.1', systems: COMMON_SYSTEMS },
  {
    name: '@lydell/elm',
    release: '0.19.1-14',
    version: '0.19.1',
    systems: [...COMMON_SYSTEMS, 'linux_arm', 'linux_arm64'],
  },
  { name: 'elm', release: '0.19.2-0', version: '0.19.2', systems: [...COMMON_SYSTEMS, 'linux_arm64'] },
  { name: 'elm', release: '0.19.3-0', version: '0.19.3', systems: [...COMMON_SYSTEMS, 'linux_arm64'] },
];

export const SUPPORTED_VERSIONS = [...new Set(COMPILER_PACKAGES.map(({ version }) => version))];

/** As those packages spell it. It is Node's processor that counts, since that chooses what is installed. */
export const THIS_SYSTEM = `${process.platform}_${process.arch}`;

const PLATFORM_NAMES: Record<string, string> = { darwin: 'macOS', linux: 'Linux', win32: 'Windows' };

export function describeSystem(system = THIS_SYSTEM): string {
  const [platform = '', arch] = system.split('_');
  return `${PLATFORM_NAMES[platform] ?? platform} on ${arch}`;
}

export function findCompilerPackage(fits: VersionTest, system = THIS_SYSTEM): CompilerPackage | undefined {
  return COMPILER_PACKAGES.find(({ version, systems }) => fits(version) && systems.includes(system));
}

/** Whether the package `elm` has a binary of that compiler for this system. */
export function hasOfficialBinary(version: string): boolean {
  return COMPILER_PACKAGES.some(
    (each) => each.name === 'elm' && each.version === version && each.systems.includes(THIS_SYSTEM),
  );
}

export function npmCommandFor({ name, release }: CompilerPackage): string {
  return `npm install --save-dev ${name}@${release}`;
}

/** How to get a compiler that `fits` and runs. Nothing, if no supported version fits. */
export function installHints(fits: VersionTest, system = THIS_SYSTEM): string[] {
  const version = SUPPORTED_VERSIONS.find(fits);
  if (version === undefined) return [];
  const fitting = findCompilerPackage(fits, system);
  if (fitting) return [`Run "${npmCommandFor(fitting)}".`];

  const cause = `No npm package has Elm ${version} for ${describeSystem(system)}.`;
  if (system === 'win32_arm64') {
    return [
      `${cause} Windows 11 runs the one for x64: install that with Elm's own installer, which puts it on PATH.`,
      'Or use Node for x64, with which the package elm works.',
    ];
  }
  const build = `${cause} Get it from your system's packages, or build it, and put it on PATH.`;
  const other = findCompilerPackage(() => true, system);
  if (!other) return [build];
  return [build, `Or set "elm-version" to ${other.version}, and run "${npmCommandFor(other)}".`];
}
