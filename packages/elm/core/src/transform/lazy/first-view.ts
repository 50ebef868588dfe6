import type { Definition } from '../../program';
import { Certainty } from './flow/certainty';
import { stepsUnder, type Step } from './flow/steps';
import type { LazySplit } from './split';

/** Knows which owners an app asks for before its first view, whatever the URL and the flags are. */
export class FirstView {
  constructor(
    readonly split: LazySplit,
    readonly ownerOf: (entry: Definition) => string,
  ) {}

  /** What every visit needs, if each owner brings `needsOf` it. Two visits may need it for different owners. */
  alwaysNeeds<Need>(needsOf: (owner: string) => Need[]): ReadonlySet<Need> {
    const certainty = new Certainty((step) => this.#ownersAskedForIn(step).flatMap(needsOf));
    return certainty.of(this.split.firstView);
  }

  /** For each owner that a first view can ask for, a definition that does. One that always does is preferred. */
  findAskers(): Map<string, Definition> {
    const { firstView, events } = this.split;
    const asks = (step: Step): boolean => this.#ownersAskedForIn(step).length > 0;
    const sure = new Certainty((step) => (asks(step) ? [step] : [])).of(firstView);
    const askers = new Map<string, Definition>();
    for (const steps of [sure, stepsUnder([firstView])]) {
      for (const { definition, step } of events.filter((event) => steps.has(event.step)))
        for (const owner of this.#ownersAskedForIn(step))
          if (!askers.has(owner)) askers.set(owner, definition);
    }
    return askers;
  }

  #ownersAskedForIn({ needs = [], constant }: Step): string[] {
    const asked = constant ? [constant, ...needs] : needs;
    return [...new Set(asked.filter((each) => this.split.shell.entries.has(each)).map(this.ownerOf))];
  }
}
