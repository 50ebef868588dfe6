import { COUNT, usesIn, type ReadVersion } from './message';
import { quote, type Notices } from './notices';

const MAX_DIFFERENCES_SHOWN = 20;

/** Warns of versions with other placeholders than the reference, or else than most locales have. */
export function warnOfDifferences(
  versions: ReadVersion[],
  takesCount: boolean,
  notices: Notices,
  reference?: ReadVersion,
): void {
  const lists = versions.map(({ parts }) => {
    const names = new Set(usesIn(parts).map(({ variable }) => variable));
    if (takesCount) names.delete(COUNT);
    return [...names].sort().join(', ');
  });
  if (lists.every((list) => list === lists[0])) return;
  const popularity = (list: string): number => lists.filter((each) => each === list).length;
  const [commonest] = lists.toSorted((a, b) => popularity(b) - popularity(a) || b.length - a.length);
  const usualIndex = reference ? versions.indexOf(reference) : lists.indexOf(commonest ?? '');
  const describe = (index: number): string =>
    `${lists[index] ? `the placeholders ${lists[index]}` : 'no placeholders'} in ${versions[index]?.locale?.code ?? 'one file'}`;
  versions.forEach(({ entry }, index) => {
    if (lists[index] === lists[usualIndex]) return;
    const message = `${quote(entry.key)} has ${describe(index)}, but ${describe(usualIndex)}.`;
    notices.add(
      entry,
      message,
      'Its function takes the placeholders of every locale.',
      MAX_DIFFERENCES_SHOWN,
    );
  });
}
