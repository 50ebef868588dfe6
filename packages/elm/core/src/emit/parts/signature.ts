import type { Signature } from '@elm-parcel/page';
import { hash } from '../../base';
import type { Compiled } from '../../compile';
import { linksOf, portsAmong, programKinds, type Main, type Program } from '../../program';

export function signatureOf({ job, mainTypes }: Compiled, program: Program, main: Main): Signature {
  const reached = linksOf(program).reachedFromMain(main);
  // A port's code states its name, direction and JSON type. Which module declares it does not matter.
  const ports = portsAmong(reached).map(({ code }) => code.slice(code.indexOf('=')));
  return {
    ...(mainTypes?.[main.module]?.digests ?? { model: '', msg: '' }),
    mode: job.mode,
    kind: programKinds(program, main, reached).join(),
    flags: hash(main.flagsDecoder),
    ports: hash(ports.join()),
  };
}
