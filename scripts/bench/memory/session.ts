/** Optimises and edits a day again and again in the real window, and prints the memory in use as JSON. It needs a display. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { localDate } from '../../../main/planning/desk.ts';
import { DepotPages } from '../../../test/app/depot-pages.ts';
import { AppWindow } from '../../../test/app/window.ts';
import { ORDERS, storeDays } from '../year/depot.ts';

export type Figures = Awaited<ReturnType<typeof measure>>;

const MARKS = [10, 30, 50];
const SEARCH_SECONDS = 1;

const scratch = mkdtempSync(join(tmpdir(), 'waybill-memory-'));
const date = localDate();
await storeDays(join(scratch, 'waybill.db'), 1, date);
const window = await AppWindow.open(scratch);
const pages = new DepotPages(window);
const devtools = await window.page.context().newCDPSession(window.page);

/** A run, a change to an order and a move by hand, and a look at another page. */
async function work(round: number): Promise<void> {
  await window.page.evaluate((argument) => waybill.call('optimise', argument), { date, seconds: SEARCH_SECONDS });
  await window.button('Stop').waitFor();
  await window.button('Optimise').waitFor();
  const id = `0-${(7 * round) % ORDERS}`;
  await window.page.evaluate(
    async ({ date, id, kg }) => {
      const records = await waybill.call('getDayRecords', { date });
      const order = records.ok ? records.value.orders.find(({ record }) => record.id === id)?.record : undefined;
      if (!order) throw new Error(`${id} is missing.`);
      const changes = [{ list: 'orders' as const, put: [{ ...order, quantity: { kg } }] }];
      const replies = [
        await waybill.call('editRecords', { date, label: 'Edit', changes }),
        await waybill.call('move', { date, move: { type: 'unplan', orders: [id] } }),
      ];
      for (const reply of replies) if (!reply.ok) throw new Error(reply.message);
    },
    { date, id, kg: 40 + round },
  );
  await pages.go('Orders');
  await window.page.getByTestId('summary').waitFor();
  await pages.go('Board');
  await window.page.locator('[data-lane] .service').last().dispatchEvent('click');
}

async function memoryInUse() {
  await sleep(500);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  const { mainHeap, metrics } = await window.app.evaluate(async ({ app }) => {
    const session = new (process.getBuiltinModule('node:inspector/promises').Session)();
    session.connect();
    await session.post('HeapProfiler.collectGarbage');
    session.disconnect();
    return { mainHeap: process.memoryUsage().heapUsed, metrics: app.getAppMetrics() };
  });
  const resident = (process: string): number =>
    1024 * (metrics.find(({ type, name }) => type === process || name === process)?.memory.workingSetSize ?? NaN);
  return {
    'Main, heap': mainHeap,
    'Main, resident': resident('Browser'),
    'Window, heap': usedSize,
    'Window, resident': resident('Tab'),
    'Planning process, resident': resident('Waybill planning'),
  };
}

async function measure() {
  await window.button('Optimise').waitFor();
  const marks = [];
  for (let round = 1; round <= Math.max(...MARKS); round++) {
    await work(round);
    if (MARKS.includes(round)) marks.push({ round, bytes: await memoryInUse() });
  }
  return { marks, errors: window.errors };
}

try {
  console.log(JSON.stringify(await measure()));
} finally {
  await window.close();
  rmSync(scratch, { recursive: true });
}
