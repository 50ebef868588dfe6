import { hash } from '../../base';
import type { TypeDigests } from '../../compile';
import { portsAmong, programKinds, type Definition, type Main, type Program } from '../../program';

/** What must stay the same for new code to be swapped into a running app. */
export interface Signature extends TypeDigests {
  kind: string;
  flags: string;
  ports: string;
}

export function signatureOf(
  program: Program,
  main: Main,
  reached: Set<Definition>,
  types: TypeDigests,
): Signature {
  // A port's code states its name, direction and JSON shape. Which module declares it does not matter.
  const ports = portsAmong(reached).map(({ code }) => code.slice(code.indexOf('=')));
  return {
    ...types,
    kind: programKinds(program, main, reached).join(),
    flags: hash(main.flagsDecoder),
    ports: hash(ports.join()),
  };
}
