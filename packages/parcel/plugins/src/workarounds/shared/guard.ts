import type { PluginLogger, PluginOptions, ReporterEvent } from '@parcel/types';
import type { Description } from './description';

/** What a patch needs of Parcel and did not find, in words for the warning. Nothing if all was there. */
export type Missing = string | undefined;

/** The part of a workaround that runs in the reporter. It hears every event. */
export interface Patch {
  description: Description;
  /** A build that succeeds loses nothing without it, so its warning waits for one that fails. */
  isForFailures?: boolean;
  apply(event: ReporterEvent, options: PluginOptions): Missing | Promise<Missing>;
}

interface Lapse {
  reason: string;
  wasTold: boolean;
}

/** For each run of Parcel, the patches that are off. */
const lapses = new Map<string, Map<Patch, Lapse>>();

async function reasonToBeOff(
  patch: Patch,
  event: ReporterEvent,
  options: PluginOptions,
): Promise<string | undefined> {
  try {
    const missing = await patch.apply(event, options);
    return missing && `it did not find ${missing}`;
  } catch (error) {
    return `it failed with "${String(error)}"`;
  }
}

/** Never throws. If the patch does not fit this Parcel, that is noted for `warnOfLapses`. */
export async function applyGuarded(
  patch: Patch,
  event: ReporterEvent,
  options: PluginOptions,
): Promise<void> {
  const reason = await reasonToBeOff(patch, event, options);
  if (reason === undefined) return;
  const ofThisRun = lapses.get(options.instanceId) ?? new Map<Patch, Lapse>();
  lapses.set(options.instanceId, ofThisRun);
  if (!ofThisRun.has(patch)) ofThisRun.set(patch, { reason, wasTold: false });
}

/** Warns once in a run for each. That waits for the end of a build, since a failure clears the terminal. */
export function warnOfLapses({ type }: ReporterEvent, options: PluginOptions, logger: PluginLogger): void {
  if (type !== 'buildSuccess' && type !== 'buildFailure') return;
  for (const [{ description, isForFailures }, lapse] of lapses.get(options.instanceId) ?? []) {
    if (lapse.wasTold || (isForFailures && type === 'buildSuccess')) continue;
    lapse.wasTold = true;
    const { name, whenOff, testedOn } = description;
    // Parcel would print a hint to another stream than the message.
    const sentences = [
      `The workaround "${name}" is off on Parcel ${options.parcelVersion}, since ${lapse.reason}.`,
      whenOff,
      `Update parcel-config-elm, or use Parcel ${testedOn.at(-1)}, on which it was tested.`,
    ];
    logger.warn({ message: sentences.join(' '), skipFormatting: true });
  }
}
