import { InputError, type Plan } from '../../solver/index.ts';
import type { SiteRecord } from '../api.ts';
import type { Edit } from '../planning/edits.ts';
import { standsAlone } from './copies.ts';
import { readSettings } from './settings.ts';
import { reachedDates, renameEverywhere } from './uses.ts';
import { putRecords, putSettings, readRecords, removeRecords, type Scope } from './write.ts';

/** All that named `drop` names `keep`, from today on. `keep` gains what only `drop` said, and imports know it by both. */
export function mergeSites(scope: Scope, keep: string, drop: string): Edit {
  return {
    label: 'Merge sites',
    date: scope.date,
    refusal: 'The sites were not merged.',
    apply(transaction) {
      const [kept, dropped] = [keep, drop].map((id) => readRecords(transaction, scope.date, 'sites').get(id));
      if (!kept || !dropped || kept === dropped) throw new InputError('Choose two different sites to merge.');
      putRecords(transaction, scope, 'sites', [merged(kept, dropped)]);
      removeRecords(transaction, scope, 'sites', [drop]);
      renameEverywhere(transaction, scope, 'sites', (id) => (id === drop ? keep : id));
      if (readSettings(transaction).depot === drop && !standsAlone(transaction, scope.date)) {
        putSettings(transaction, scope.today, { depot: keep });
      }
      for (const date of reachedDates(transaction, scope)) {
        const plan = transaction.plan(date);
        if (plan?.routes.some(({ stops }) => stops.some(({ site }) => site === drop)))
          transaction.setPlan(date, moved(plan, drop, keep));
      }
    },
  };
}

function merged(kept: SiteRecord, dropped: SiteRecord): SiteRecord {
  const join = (...lists: (string[] | undefined)[]): string[] | undefined =>
    lists.some(Boolean) ? [...new Set(lists.flatMap((list) => list ?? []))] : undefined;
  // Fields that only make sense together come from one of the two.
  const { lat, lon, x, y, located } = kept.lat === undefined && kept.x === undefined ? dropped : kept;
  const { open, week } = (kept.open ?? kept.week) ? kept : dropped;
  const defaults = (kept.defaults ?? dropped.defaults) && { ...dropped.defaults, ...kept.defaults };
  if (defaults?.via?.site === kept.id || defaults?.via?.site === dropped.id) delete defaults?.via;
  const known = [`id:${dropped.id}`, ...(dropped.customerNo ? [`no:${dropped.customerNo}`] : [])];
  return {
    ...dropped,
    ...kept,
    ...{ lat, lon, x, y, located, open, week, defaults },
    notes: [...new Set([kept.notes, dropped.notes])].filter(Boolean).join('\n') || undefined,
    needs: join(kept.needs, dropped.needs),
    tags: join(kept.tags, dropped.tags),
    facts: (kept.facts ?? dropped.facts) && { ...dropped.facts, ...kept.facts },
    closed: (kept.closed ?? dropped.closed) && [...(kept.closed ?? []), ...(dropped.closed ?? [])],
    aliases: join(kept.aliases, dropped.aliases, known),
  };
}

function moved(plan: Plan, from: string, to: string): Plan {
  const routes = plan.routes.map((route) => ({
    ...route,
    stops: route.stops.map((stop) => (stop.site === from ? { ...stop, site: to } : stop)),
  }));
  return { ...plan, routes };
}
