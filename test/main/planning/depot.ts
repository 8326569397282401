/** A desk on a real store and a real planning host, whose searches the test answers by hand. */
import { putRecords, removeRecords } from '../../../main/depot/write.ts';
import { Desk } from '../../../main/planning/desk.ts';
import { hostPlanning } from '../../../main/planning/host.ts';
import { failure } from '../../../main/planning/protocol.ts';
import { retime } from '../../../solver/index.ts';
import { scratchStore } from '../store/scratch.ts';

export const TODAY = '2027-01-12';

/** Shops 1 km apart along a straight road, which a van at 36 km/h covers in 100 s. */
export const site = (id, km) => ({ id, name: `Shop ${id.toUpperCase()}`, x: km * 1000, y: 0 });
export const YARD = { id: 'yard', name: 'Yard', x: 0, y: 0 };
export const van = (id) => ({ id, start: 'yard', shift: ['08:00', '18:00'], speedKmh: 36, capacity: { kg: 100 } });
export const order = (id, kg = 10) => ({ id, quantity: { kg }, delivery: { site: id.toLowerCase(), seconds: 60 } });
export const delivery = (order) => ({ order, stop: 'delivery' });

const SHOPS = ['A', 'B', 'C'];
const SITES = [YARD, ...SHOPS.map((id, at) => site(id.toLowerCase(), at + 1))];

/** From such as `{ red: 'AB', blue: 'C' }`. Shop A is at 1 km, B at 2 km and C at 3 km. */
export function planOf(rounds) {
  const problem = {
    version: 1,
    sites: SITES,
    vehicles: [van('red'), van('blue')],
    orders: SHOPS.map((id) => order(id)),
  };
  const stops = (ids) => [...ids].map((id) => ({ type: 'delivery', site: id.toLowerCase(), order: id }));
  return retime(
    problem,
    Object.entries(rounds).map(([vehicle, ids]) => ({ vehicle, stops: stops(ids) })),
  );
}

/** The other way round. */
export function roundsOf(plan) {
  return Object.fromEntries(
    plan.routes.map(({ vehicle, stops }) => [vehicle, stops.map(({ order }) => order).join('')]),
  );
}

const scope = (date) => ({ date, today: TODAY });

/** The edit that puts these records, by list. */
export function put(lists, date = TODAY) {
  const apply = (transaction) =>
    Object.entries(lists).map(([list, records]) => putRecords(transaction, scope(date), list, records));
  return { label: 'Edit', date, apply };
}

export function remove(list, ...ids) {
  return { label: 'Delete', date: TODAY, apply: (transaction) => removeRecords(transaction, scope(TODAY), list, ids) };
}

/** Lets every waiting promise run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export async function openDepot(rounds?, roads?) {
  const store = scratchStore(':memory:');
  const [events, processes, searches, requests] = [[], [], [], []];

  function startSearch(task, respond) {
    const { id } = task;
    const told = [];
    const reply = (response) => (respond(response), settle());
    searches.push({
      ...task,
      told,
      propose: (plan) => reply({ type: 'progress', id, plan }),
      finish: (answer) => reply({ type: 'done', id, answer }),
      fail: (error) => reply(failure(id, error)),
    });
    return { stop: () => told.push('stop'), end: () => told.push('end') };
  }

  function startProcess(respond, die) {
    const process = { die, killed: false, diesWhenAsked: false };
    processes.push(process);
    const receive = hostPlanning((response) => queueMicrotask(() => respond(structuredClone(response))), startSearch);
    function send(request) {
      requests.push(request);
      if (process.diesWhenAsked) die();
      else receive(structuredClone(request));
    }
    return { send, kill: () => ((process.killed = true), die()) };
  }

  const desk = new Desk(store, startProcess, (name, payload) => events.push({ name, payload }), roads);
  await desk.edit(put({ sites: SITES, vehicles: [van('red'), van('blue')], orders: SHOPS.map((id) => order(id)) }));
  const day = () => store.day(TODAY);
  const optimiseTo = async (plan, choices?) => {
    await desk.optimise(TODAY, 10, choices);
    await searches.at(-1).finish(plan);
  };
  if (rounds) await optimiseTo(planOf(rounds));
  return {
    ...{ store, desk, processes, searches, requests, day, optimiseTo },
    heard: (name) => events.filter((event) => event.name === name).map((event) => event.payload),
    move: (move) => desk.board.move(TODAY, move),
    rounds: () => roundsOf(day().plan),
    locks: () => desk.view(TODAY).locks.map(({ text }) => text),
  };
}
