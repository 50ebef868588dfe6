// Reads the versions of one key into parts.
import { all, getOrAdd, ok, type Result } from '@elm-parcel/core/base';
import { unlessRefused } from '../input/refusal';
import type { Row } from './gaps';
import type { CountRule, ReadVersion, Version } from './message';
import type { Notices } from './notices';
import type { IcuParser } from './syntax/icu';
import { hasCount, readMessage } from './syntax/read-message';

export interface ReadContext extends CountRule {
  icu?: IcuParser;
  notices: Notices;
}

export interface ReadRow {
  /** One for each catalogue. */
  versions: ReadVersion[];
  /** All that the function's type comes from, each once. */
  distinct: ReadVersion[];
  takesCount: boolean;
}

export function readRow(
  { versions, fallbackVersion }: Row,
  { icu, ...shared }: ReadContext,
): Result<ReadRow> {
  const given = [...new Set(fallbackVersion ? [...versions, fallbackVersion] : versions)];
  const takesCount = given.some(hasCount);
  // A version that fills several gaps is read once, so that it is warned about once.
  const known = new Map<Version, Result<ReadVersion>>();
  const readOne = (version: Version): Result<ReadVersion> =>
    getOrAdd(known, version, () => {
      const lender = version.lender && readOne(version.lender.version);
      const lent = lender?.ok ? lender.value.parts : undefined;
      return unlessRefused(() => ({
        ...version,
        parts: readMessage({ ...version, ...shared, takesCount, lent }, icu),
      }));
    });
  const distinct = all(given.map(readOne));
  if (!distinct.ok) return distinct;
  const read = all(versions.map(readOne));
  return read.ok ? ok({ versions: read.value, distinct: distinct.value, takesCount }) : read;
}
