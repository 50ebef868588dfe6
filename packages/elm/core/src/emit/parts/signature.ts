import type { Signature } from '@elm-parcel/page';
import { hash } from '../../base';
import type { Compiled } from '../../compile';
import { layeredLinksOf, portsOf, programKinds, type Main, type Program } from '../../program';

export function signatureOf({ job, mainTypes }: Compiled, program: Program, main: Main): Signature {
  const links = layeredLinksOf(program);
  const reach = links.reachedFrom([main]);
  const reaches = (name: string): boolean => links.reaches(reach, name);
  // A port's code states its name, direction and JSON type. Which module declares it does not matter.
  const ports = portsOf(program)
    .filter(({ names }) => names.some(reaches))
    .map(({ code }) => code.slice(code.indexOf('=')));
  return {
    ...(mainTypes?.[main.module]?.digests ?? { model: '', msg: '' }),
    mode: job.mode,
    kind: programKinds(main, reaches).join(),
    flags: hash(main.flagsDecoder),
    ports: hash(ports.join()),
  };
}
