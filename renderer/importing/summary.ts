/** An import in a sentence. */
import type { ImportList, ImportOutcome, ImportTally } from '../../main/api.ts';
import { count, dayName, whole } from '../ui/format.ts';

const MOST_DAYS_NAMED = 3;

export const LIST_NAMES: Record<ImportList, string> = {
  orders: 'Orders',
  rounds: 'Rounds and standing orders',
  sites: 'Sites',
  fleet: 'Fleet',
  drivers: 'Drivers',
};

export function isIdle(tallies: ImportTally[]): boolean {
  return tallies.every((tally) => tally.new + tally.changed + tally.gone === 0);
}

/** `45 new orders and 2 changed on Tue 12 Jan 2027`, for each list or day that has something to tell. */
export function tallyTexts(tallies: ImportTally[]): string[] {
  const days = tallies.filter(({ date }) => date !== undefined);
  const lists = tallies.filter(({ date }) => date === undefined);
  const dated =
    days.length > MOST_DAYS_NAMED
      ? [[total(days), ` on ${days.length} days`] as const]
      : days.map((day) => [day, ` on ${dayName(day.date ?? '')}`] as const);
  return [...dated, ...lists.map((list) => [list, ''] as const)].flatMap(([tally, when], at) => {
    // That the sites of known orders are unchanged goes without saying.
    const isMain = at === 0 || tally.date !== undefined;
    const counts = [
      [tally.new, 'new'],
      [tally.changed, 'changed'],
      [tally.gone, 'gone'],
      [isMain ? tally.same : 0, 'unchanged'],
    ] as const;
    const parts = counts
      .filter(([number]) => number > 0)
      .map(([number, state], place) =>
        place === 0 ? count(number, `${state} ${tally.noun}`) : `${whole(number)} ${state}`,
      );
    return parts.length > 0 ? parts.join(', ') + when : [];
  });
}

export function outcomeText({ tallies, badRowCount, doubtfulSites }: ImportOutcome): string {
  return [
    isIdle(tallies) ? 'Nothing has changed.' : `Imported: ${tallyTexts(tallies).join('; ')}.`,
    badRowCount > 0 && `${count(badRowCount, 'bad row')} left out.`,
    doubtfulSites > 0 && `Check the position of ${count(doubtfulSites, 'site')}, under Sites.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function total(days: ImportTally[]): ImportTally {
  const sum = (key: 'new' | 'changed' | 'gone' | 'same'): number => days.reduce((all, day) => all + day[key], 0);
  return { ...days[0], new: sum('new'), changed: sum('changed'), gone: sum('gone'), same: sum('same') };
}
