/** A desk on a real store, with a planning process whose searches the test answers by hand. */
import { Desk } from '../../../main/planning/desk.ts';
import { addOrders, addVehicles } from '../../../main/depot/add-imported.ts';
import { createDepot } from '../../../main/depot/start.ts';
import { failure } from '../../../main/planning/protocol.ts';
import { review } from '../../../main/planning/review.ts';
import { scratchStore } from '../store/scratch.ts';

export const TODAY = '2027-01-12';

/** Shops 1 km apart along a straight road, which a van at 36 km/h covers in 100 s. */
export const site = (id, km) => ({ id, name: `Shop ${id.toUpperCase()}`, x: km * 1000, y: 0 });
export const YARD = { id: 'yard', name: 'Yard', x: 0, y: 0 };
export const van = (id) => ({ id, start: 'yard', shift: ['08:00', '18:00'], speedKmh: 36, capacity: { kg: 100 } });
export const order = (id, kg = 10) => ({ id, quantity: { kg }, delivery: { site: id.toLowerCase(), seconds: 60 } });

/** One van's round of the shops, in this order. Shop A is at 1 km, B at 2 km. */
export function planOf(vehicle, ...orders) {
  let [km, now, metres] = [0, 8 * 3600, 0];
  const stop = (type, to, seconds, more) => {
    const distance = Math.abs(to - km);
    const start = now + distance * 100;
    [km, now, metres] = [to, start + seconds, metres + distance * 1000];
    return { type, site: 'yard', start, end: now, ...more };
  };
  const stops = [
    stop('start', 0, 0),
    stop('load', 0, 0),
    ...orders.map((id) => stop('delivery', ' AB'.indexOf(id), 60, { site: id.toLowerCase(), order: id })),
    stop('end', 0, 0),
  ];
  const routes = [{ vehicle, metres, seconds: now - 8 * 3600, cost: metres / 1000, stops }];
  return { version: 1, cost: metres / 1000, routes, unassigned: [], violations: [] };
}

/** Lets every waiting promise run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export async function openDepot() {
  const store = scratchStore(':memory:');
  const events = [];
  const processes = [];
  const searches = [];

  function startProcess(respond, die) {
    const process = { die, killed: false, diesOnReview: false };
    processes.push(process);
    queueMicrotask(() => respond({ type: 'ready' }));
    function send(request) {
      const { type, id } = request;
      if (type === 'search') {
        searches.push({
          ...request,
          told: [],
          propose: (plan) => (respond({ type: 'progress', id, plan }), settle()),
          finish: (plan) => (respond({ type: 'done', id, plan }), settle()),
          fail: (error) => (respond(failure(id, error)), settle()),
        });
      } else if (type !== 'review') searches.find((search) => search.id === id).told.push(type);
      else if (process.diesOnReview) die();
      else {
        try {
          respond({ type: 'done', id, plan: review(request) });
        } catch (error) {
          respond(failure(id, error));
        }
      }
    }
    return { send, kill: () => ((process.killed = true), die()) };
  }

  const desk = new Desk(store, startProcess, (name, payload) => events.push({ name, payload }));
  await desk.edit(createDepot(TODAY));
  await desk.edit(addVehicles(TODAY, TODAY, [YARD], [van('red'), van('blue')]));
  await desk.edit(addOrders(TODAY, TODAY, [site('a', 1), site('b', 2)], [order('A'), order('B')]));
  const heard = (name) => events.filter((event) => event.name === name).map((event) => event.payload);
  const optimiseTo = async (plan) => {
    await desk.optimise(TODAY, 10);
    await searches.at(-1).finish(plan);
  };
  return { store, desk, processes, searches, heard, optimiseTo, day: () => store.day(TODAY) };
}
