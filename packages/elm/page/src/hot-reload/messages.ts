// Commands and subscriptions outlive the code that made them, so their messages may be of an older Msg type.
import type { Version } from './app';
import { mapUserMessage } from './debugger';
import { call, type Kernel } from './kernel';
import { migrateMessage } from './state/migrate';

/** Only what it takes to read a message, so that a long request keeps no old code alive. */
type Sender = Pick<Version, 'signature' | 'types'>;

/** A message from a command or a subscription, with the version of the code that made it. */
export class StampedMessage {
  constructor(
    readonly sender: Sender,
    readonly msg: unknown,
  ) {}

  /** The message as the code of `reader` can take it. Nothing if it does not fit. */
  readBy(reader: Version, hasDebugger: boolean): unknown {
    const { sender, msg } = this;
    if (sender.signature.msg === reader.signature.msg) return msg;
    const convert = (own: unknown): unknown =>
      sender.types && reader.types && migrateMessage(sender.types, reader.types, own);
    const converted = hasDebugger ? mapUserMessage(msg, convert) : convert(msg);
    if (converted === undefined)
      console.warn(
        `[parcel-elm] ${reader.name} dropped the message of a command, since it no longer fits Msg.`,
      );
    return converted;
  }
}

/** Wraps each message that these commands or subscriptions will send in a `StampedMessage`. */
export function stamp(kernel: Kernel, { signature, types }: Version, effects: unknown): unknown {
  const sender = { signature, types };
  return call(kernel._Platform_map, (msg: unknown) => new StampedMessage(sender, msg), effects);
}
