/** Prints and runs the 1,000-order day in the real window, and prints its figures as JSON. It needs a display. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { extractText } from 'unpdf';
import type { Bridge, CallArgument, CallName, CallResult } from '../../../main/api.ts';
import type { Order, Plan, Problem } from '../../../solver/index.ts';
import { AppWindow } from '../../../test/app/window.ts';
import { SHARED } from '../shared.ts';

export type Figures = Awaited<ReturnType<typeof measure>>;

const SHEETS = 50;
const URGENT_ORDERS = 8;
const MIDDAY = 12 * 3600;

const scratch = mkdtempSync(join(tmpdir(), 'waybill-dispatch-'));
const read = <Document>(name: string): Document => JSON.parse(readFileSync(join(SHARED, 'days', name), 'utf8'));
const problem = read<Problem>('metro-1000.json');
const previous = read<Plan>('metro-1000.plan.json');
const window = await AppWindow.open(scratch, { width: 1920, height: 1080 });

async function call<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<CallResult<Name>> {
  const ask = ([called, given]: [CallName, unknown]): unknown =>
    (globalThis as unknown as { waybill: Bridge }).waybill.call(called, given as never);
  const reply = (await window.page.evaluate(ask, [name, argument] as [CallName, unknown])) as Awaited<
    ReturnType<Bridge['call']>
  >;
  if (!reply.ok) throw new Error(reply.message);
  return reply.value as CallResult<Name>;
}

async function timed(task: () => Promise<unknown>): Promise<number> {
  await sleep(1000);
  const start = performance.now();
  await task();
  return performance.now() - start;
}

async function print(date: string): Promise<{ sheets: number; pages: number; printMs: number }> {
  const vehicles = previous.routes.slice(0, SHEETS).map(({ vehicle }) => vehicle);
  const file = join(scratch, 'sheets.pdf');
  await window.chooseFile(file);
  const printMs = await timed(() =>
    call('print', { date, kinds: ['run-sheets'], vehicles, paper: 'A4', map: true, codes: false, to: 'pdf' }),
  );
  const { text, totalPages } = await extractText(new Uint8Array(readFileSync(file)));
  const sheets = text.filter((page) => /Page 1(?!\d)/.test(page)).length;
  const printed = new Set([...text.join(' ').matchAll(/Order\s+(\S+)/g)].map(([, order]) => order));
  const missing = previous.routes
    .slice(0, SHEETS)
    .flatMap(({ stops }) => stops)
    .find(({ order }) => order && !printed.has(order));
  if (sheets !== SHEETS) throw new Error(`The PDF has ${sheets} sheets.`);
  if (missing) throw new Error(`The PDF lacks order ${missing.order}.`);
  return { sheets, pages: totalPages, printMs };
}

/** By turns from the depot and between two customers, like orders that the day has but wanted at any time. */
function urgentOrder(turn: number): Order {
  const plain = problem.orders.filter(({ delivery, pickup, via, needs }) => delivery && !pickup && !via && !needs);
  const [from, to] = [97 * turn + 1, 131 * turn].map((place) => plain[place % plain.length]);
  const visit = ({ delivery }: Order): Order['delivery'] => ({ site: delivery?.site ?? '', seconds: 180 });
  return {
    id: `urgent ${turn}`,
    quantity: { kg: 5 },
    facts: to.facts,
    delivery: visit(to),
    ...(turn % 2 && { pickup: visit(from) }),
  };
}

async function measure() {
  writeFileSync(join(scratch, 'day.json'), JSON.stringify({ ...problem, previous }));
  await window.chooseFile(join(scratch, 'day.json'));
  await window.menu('open-problem');
  await window.totals
    .getByText(/planned ·|planned$/)
    .first()
    .waitFor();
  const { date } = await window.day();
  const printed = await print(date);
  const setNowMs = await timed(() => call('setNow', { date, now: MIDDAY }));
  const [offerMs, placeMs]: number[][] = [[], []];
  for (let turn = 0; turn < URGENT_ORDERS; turn++) {
    const order = urgentOrder(turn);
    const ms = await timed(async () => {
      const start = performance.now();
      const [best] =
        (await call('placements', { date, order: order.id, draft: { order, sites: [] } }))?.placements ?? [];
      offerMs.push(performance.now() - start);
      if (!best) throw new Error(`No vehicle was offered for ${order.id}.`);
      await call('editRecords', { date, label: 'New order', changes: [{ list: 'orders', put: [order] }] });
      const { broken } = await call('move', {
        date,
        move: { type: 'place', stops: [{ order: order.id }], vehicle: best.vehicle },
      });
      if (broken.length > 0) throw new Error(`The place offered for ${order.id} broke a rule: ${broken[0]}`);
    });
    const stops = (await window.day()).plan?.routes.flatMap((route) => route.stops) ?? [];
    if (!stops.some((stop) => stop.order === order.id && stop.type === 'delivery' && stop.start >= MIDDAY))
      throw new Error(`The stored plan does not deliver ${order.id} after midday.`);
    placeMs.push(ms);
  }
  return { ...printed, setNowMs, offerMs, placeMs, errors: window.errors };
}

try {
  console.log(JSON.stringify(await measure()));
} finally {
  await window.close();
  rmSync(scratch, { recursive: true });
}
