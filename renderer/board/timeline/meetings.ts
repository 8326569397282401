/** Who meets whom. All that two vehicles exchange while neither leaves the place is one meeting. */
import type { Span } from '../../../main/api.ts';
import { count, delay } from '../../ui/format.ts';
import { siteName } from '../day-index.ts';
import { groupBy, runsOf } from '../groups.ts';
import { isHandOver } from '../hand-overs.ts';
import type { RouteView, StopView } from '../route-view.ts';
import { type Lane, type Mark, markOf } from './lanes.ts';
import { goodsOf } from './stop-facts.ts';

/** One vehicle's share of a meeting. */
export interface Party extends Mark {
  /** From leaving its last stop to arriving. */
  approach: Span;
  /** How long it stands waiting for the other. */
  waitSeconds: number;
}

export interface Meeting extends Lane<Party> {
  place: string;
  span: Span;
  /** Where the goods are left rather than handed over: how long they lie. */
  lyingSeconds?: number;
}

/** In order of time. The first party is the one that first gives. */
export function meetingsOf(routes: RouteView[]): Meeting[] {
  const calls = new Map<StopView, { stay: number; leftAt: number }>();
  let stay = 0;
  for (const route of routes.filter(({ stops }) => stops.some(isHandOver))) {
    const placed = route.stops.filter(({ site }) => site);
    let leftAt = route.start;
    for (const run of runsOf(placed, (before, view) => before.site === view.site)) {
      stay++;
      for (const view of run.filter(isHandOver)) calls.set(view, { stay, leftAt });
      leftAt = run[run.length - 1].stop.end;
    }
  }

  function partyOf(stops: StopView[]): Party {
    const [first] = stops;
    const { arrive = first.stop.start } = first.stop;
    const waitSeconds = stops.reduce((sum, { stop }) => sum + (stop.partnerWaitSeconds ?? 0), 0);
    return { ...markOf(stops), approach: [calls.get(first)?.leftAt ?? arrive, arrive], waitSeconds };
  }

  const ofOrder = groupBy(calls.keys(), ({ stop }) => stop.order);
  const staysOf = ({ stop }: StopView): string | undefined =>
    ofOrder
      .get(stop.order ?? '')
      ?.map((view) => calls.get(view)?.stay)
      .join();
  const meetings = [...groupBy(calls.keys(), staysOf).values()].map((stops): Meeting => {
    const firstGive = ({ stops }: Party): number =>
      stops.find(({ stop }) => stop.type === 'give')?.stop.start ?? Infinity;
    const marks = [...groupBy(stops, ({ vehicle }) => vehicle.id).values()].map(partyOf);
    const [giver, taker = giver] = marks.sort((a, b) => firstGive(a) - firstGive(b));
    const place = siteName(stops[0].site);
    const isLeft = stops.every(({ order }) => order?.via?.mode === 'drop');
    return {
      key: giver.key,
      label: `${marks.map((party) => party.stops[0].vehicle.label).join(' and ')} at ${place}`,
      marks,
      place,
      span: [Math.min(giver.span[0], taker.span[0]), Math.max(giver.span[1], taker.span[1])],
      lyingSeconds: isLeft ? Math.max(taker.span[0] - giver.span[1], 0) : undefined,
    };
  });
  return meetings.sort((a, b) => a.span[0] - b.span[0]);
}

/** "Gives 8 orders: 320 kg". */
export function describeGoods({ stops }: Party, { lyingSeconds }: Meeting): string {
  const verbs = lyingSeconds === undefined ? { give: 'gives', take: 'takes' } : { give: 'leaves', take: 'collects' };
  const halves = (['give', 'take'] as const).flatMap((type) => {
    const own = stops.filter(({ stop }) => stop.type === type);
    if (own.length === 0) return [];
    const what = own.length === 1 ? `the order for ${own[0].order?.label}` : count(own.length, 'order');
    return [`${verbs[type]} ${what}`, goodsOf(own)].filter(Boolean).join(': ');
  });
  return halves.join('; ').replace(/^./, (letter) => letter.toUpperCase());
}

export function describeWait(party: Party, { lyingSeconds, marks }: Meeting): string {
  const other = marks.find((one) => one !== party)?.stops[0].vehicle.label ?? 'the other';
  if (party.waitSeconds > 0) return `waits ${delay(party.waitSeconds)} for ${other}`;
  return lyingSeconds && party !== marks[0] ? `the goods wait ${delay(lyingSeconds)}` : 'no wait';
}
