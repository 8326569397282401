/** What all the vehicles' refusals come to, in one sentence. */
import type { ReasonCode } from '../format/plan.ts';
import type { Order, Vehicle } from '../format/problem.ts';
import { listText, nameOf } from '../format/wording.ts';
import { byMainStop } from './lift.ts';
import { lackedBy, tagsText, tooMuchFor, type Verdict } from './ranking.ts';
import { push, type Sheet } from './sheet.ts';

const MOST_NAMES = 4;
const MOST_CLAUSES = 3;

/** What is said of one vehicle, and of several where that differs. */
const SAID: Record<ReasonCode, [one: string, many?: string]> = {
  window: ['cannot fit it in without missing a time window'],
  shift: ['has no time left in its shift', 'have no time left in their shifts'],
  capacity: ['is full', 'are full'],
  partition: ['has no compartment with room for it', 'have no compartment with room for it'],
  trips: ['has no trip left', 'have no trips left'],
  metres: ['would go over its distance limit', 'would go over their distance limits'],
  duration: ['would be out for too long'],
  stops: ['has all the stops that it may make', 'have all the stops that they may make'],
  needs: ['lacks what a site on the way needs', 'lack what a site on the way needs'],
  vehicle: ['may not take it'],
  depot: ['cannot take it to or from its depot'],
  release: ['cannot wait until its goods are ready'],
  ride: ['would have goods on board for too long'],
  dock: ['would find no dock free in time'],
  meeting: ['cannot make a hand-over in time'],
  break: ['has no time for it between breaks', 'have no time for it between breaks'],
  position: ['cannot keep first and last stops in their places'],
  apart: ['carries goods that it must be kept apart from', 'carry goods that it must be kept apart from'],
  together: ['cannot take it with the orders that it must go with'],
  lag: ['cannot time it with the order that it is tied to'],
  curfew: ['is kept away by a curfew', 'are kept away by a curfew'],
  expression: ['would break a rule'],
  unreachable: ['has no road there and back', 'have no road there and back'],
  value: ['would cost more than it is worth'],
  hold: ['may not take it while it is on hold'],
  lock: ['is held by a lock', 'are held by locks'],
};

/** Every vehicle has a verdict. A reason that bars the order from all of them comes first. */
export function summarise(
  sheet: Sheet,
  order: Order,
  verdicts: readonly Verdict[],
): { reason: ReasonCode; message: string } {
  if (verdicts.length === 0) return { reason: 'vehicle', message: 'There are no vehicles.' };
  const vehicleOf = (verdict: Verdict): Vehicle => sheet.vehicle(verdict.vehicle);
  const able = verdicts.filter(({ isBarred, reason }) => !isBarred || reason === 'lock');
  const lacks = verdicts.map((verdict) => lackedBy(sheet, byMainStop(order), vehicleOf(verdict)));
  const needs = [...new Set(lacks.flat())];
  if (lacks.every((own) => own.length > 0)) {
    const nowhere = needs.filter((tag) => lacks.every((own) => own.includes(tag)));
    const message =
      nowhere.length > 0
        ? `Needs ${tagsText(nowhere)}, which no vehicle has.`
        : `Needs ${tagsText(needs)}, and no one vehicle has them all.`;
    return { reason: 'needs', message };
  }

  const equipped = verdicts.filter((_, i) => lacks[i].length === 0);
  const told = able.length > 0 ? able : equipped;
  const shared = told[0].codes.find((code) => told.every(({ codes }) => codes.includes(code)));
  const groups = new Map<string, { code: ReasonCode; said: [string, string?]; vehicle: Vehicle }[]>();
  for (const verdict of told) {
    const code = shared ?? verdict.reason;
    const said = saidOf(sheet, order, verdict, code);
    push(groups, said[0], { code, said, vehicle: vehicleOf(verdict) });
  }
  const largest = [...groups.values()].sort((a, b) => b.length - a.length);
  const has = needs.length > 0 && largest.length === 1 && told.length === equipped.length;
  const clauses = largest.slice(0, MOST_CLAUSES).map((group) => {
    const [one, many = one] = group[0].said;
    const names = namesOf(
      sheet,
      group.map(({ vehicle }) => vehicle),
    );
    if (!has && names.startsWith('all ') && one.startsWith('cannot ')) return one.replace('cannot', 'no vehicle can');
    const owning = has
      ? `${group.length > 1 ? 'have' : 'has'} ${needs.length > 1 ? 'those' : 'that'} ${/^(is|has) /.test(one) ? 'and' : 'but'} `
      : '';
    return `${names} ${owning}${group.length > 1 ? many : one}`;
  });
  const rest = largest.slice(MOST_CLAUSES).flat().length;
  if (rest > 0) clauses.push(`${rest} more cannot take it either`);
  const limits = [
    ...(needs.length > 0 ? [`needs ${tagsText(needs)}`] : []),
    ...(able.length > 0 ? limitsOf(sheet, order, verdicts) : []),
  ];
  const message = `${limits.length > 0 ? `${listText(limits)}: ` : ''}${clauses.join('; ')}.`;
  const startsWithName = limits.length === 0 && !/^(all \d+ vehicles|no vehicle can) /.test(message);
  return {
    reason: largest[0][0].code,
    message: startsWithName ? message : message[0].toUpperCase() + message.slice(1),
  };
}

/** What, beside its needs, keeps the order from the vehicles that the sentence does not name. */
function limitsOf(sheet: Sheet, { depot, delivery }: Order, verdicts: readonly Verdict[]): string[] {
  const bars = (code: ReasonCode): boolean => verdicts.some(({ isBarred, reason }) => isBarred && reason === code);
  return [
    ...(bars('vehicle') ? ['may go on certain vehicles only'] : []),
    ...(bars('depot') ? [`${delivery ? 'comes from' : 'goes to'} ${nameOf(sheet.catalogue.site(depot))}`] : []),
  ];
}

function saidOf(sheet: Sheet, order: Order, verdict: Verdict, code: ReasonCode): [one: string, many?: string] {
  const vehicle = sheet.vehicle(verdict.vehicle);
  const rule = verdict.rules.find(({ type }) => type === code);
  const title = rule?.name || (rule?.type === 'expression' ? rule.require : undefined);
  if (code === 'lock' && sheet.sealed.has(vehicle.id)) return ['has a locked route', 'have locked routes'];
  if (code === 'expression' && title) return [`would break the rule "${title}"`];
  const small = code === 'capacity' && !order.splittable ? tooMuchFor(order, vehicle) : undefined;
  if (small) return [`is too small for ${small}`, `are too small for ${small}`];
  const others = sheet
    .groupOf(order.id)
    .slice(1)
    .map((id) => nameOf(sheet.order(id)));
  const [one, many = one] =
    code === 'lag' && others.length > 0 ? [`cannot time it with ${listText(others)}`] : SAID[code];
  return title ? [`${one} (rule "${title}")`, `${many} (rule "${title}")`] : [one, many];
}

/** `Van 2`, `Trucks 1 to 3 and Van 7`, `12 vehicles`, `all 14 vehicles`. */
function namesOf({ problem }: Sheet, vehicles: readonly Vehicle[]): string {
  const runs: { stem: string; numbers: string[]; names: string[] }[] = [];
  for (const name of problem.vehicles.filter((vehicle) => vehicles.includes(vehicle)).map(nameOf)) {
    const [, stem = name, number = ''] = /^(.*?)(\d+)$/su.exec(name) ?? [];
    const run = runs.at(-1);
    if (run?.stem === stem && number !== '' && Number(run.numbers.at(-1)) + 1 === Number(number)) {
      run.numbers.push(number);
      run.names.push(name);
    } else runs.push({ stem, numbers: [number], names: [name] });
  }
  const parts = runs.flatMap(({ stem, numbers, names }) => {
    if (names.length < 3) return names;
    return [
      /^\p{L}+[^s\P{L}] $/u.test(stem)
        ? `${stem.trimEnd()}s ${numbers[0]} to ${numbers.at(-1)}`
        : `${names[0]} to ${names.at(-1)}`,
    ];
  });
  if (vehicles.length > MOST_NAMES && vehicles.length === problem.vehicles.length)
    return `all ${vehicles.length} vehicles`;
  return parts.length > MOST_NAMES ? `${vehicles.length} vehicles` : listText(parts);
}
