import { describe, expect, test } from 'vitest';
import { addOrders } from '../../../main/depot/add-imported.ts';
import { clearDepot } from '../../../main/depot/start.ts';
import { addLock } from '../../../main/planning/edits.ts';
import { openDepot, order, planOf, settle, site, TODAY } from './depot.ts';

const [FIRST, BETTER, LOCKED] = [planOf('red', 'B', 'A'), planOf('red', 'A', 'B'), planOf('blue', 'A', 'B')];
const LOCK = { type: 'vehicle', order: 'A', vehicle: 'blue' };

async function running() {
  const depot = await openDepot();
  await depot.desk.optimise(TODAY, 30);
  await depot.searches[0].propose(FIRST);
  return depot;
}

describe('a run', () => {
  test('shows its progress without storing it, and stores its result as one undo step', async () => {
    const { desk, searches, day } = await running();
    expect(desk.view(TODAY)).toMatchObject({ plan: null, proposal: { serial: 1, plan: FIRST } });
    await searches[0].finish(BETTER);
    expect(desk.view(TODAY)).toMatchObject({ plan: BETTER, proposal: null });
    expect(desk.workspace().run).toBeNull();
    expect(await desk.replay('undo')).toEqual({ label: 'Optimise', date: TODAY });
    expect(day().plan).toBeNull();
  });

  test('sends the window only the routes that changed', async () => {
    const { searches, heard } = await running();
    const [red, blue] = [planOf('red', 'A').routes[0], planOf('blue', 'B').routes[0]];
    await searches[0].propose({ ...FIRST, routes: [red] });
    await searches[0].propose({ ...FIRST, routes: [structuredClone(red), blue] });
    expect(heard('proposal').at(-1)).toMatchObject({ serial: 3, vehicles: ['red', 'blue'], changedRoutes: [blue] });
  });

  test('asks the search for its best when stopped', async () => {
    const { desk, searches, day } = await running();
    desk.stopOptimising();
    expect(searches[0].told).toEqual(['stop']);
    await searches[0].finish(BETTER);
    expect(day().plan).toEqual(BETTER);
  });

  test('starts from the stored plan, and adds no undo step if it finds the same', async () => {
    const { searches, optimiseTo, heard, store } = await openDepot();
    await optimiseTo({ ...BETTER, search: { iterations: 1 } });
    const revision = store.revision(TODAY);
    await optimiseTo({ ...BETTER, search: { iterations: 2 } });
    expect(searches[1].problem.previous).toEqual({ routes: BETTER.routes });
    expect(store.revision(TODAY)).toBe(revision);
    expect(heard('notice')).toEqual([{ kind: 'info', text: 'No better plan was found.' }]);
  });

  test('is refused for an empty day, and while another runs', async () => {
    const { desk } = await openDepot();
    await expect(desk.optimise('2027-01-13', 10)).rejects.toThrow('This day has no orders.');
    await desk.optimise(TODAY, 10);
    await expect(desk.optimise(TODAY, 10)).rejects.toThrow('A day is being optimised already.');
  });

  test('keeps its best plan when the application closes', async () => {
    const { desk, day, processes, heard } = await running();
    await desk.close();
    expect(day().plan).toEqual(FIRST);
    expect(processes).toMatchObject([{ killed: true }]);
    expect(heard('notice')).toEqual([]);
  });
});

describe('an edit during a run', () => {
  test('restarts search from the proposal, and the outdated search’s result is dropped', async () => {
    const { desk, searches, day } = await running();
    await desk.edit(addLock(TODAY, LOCK));
    expect(searches[0].told).toEqual(['cancel']);
    expect(searches[1].problem).toMatchObject({ locks: [LOCK], previous: { routes: FIRST.routes } });
    await searches[0].finish(BETTER);
    expect(day().plan).toBeNull();
    await searches[1].finish(LOCKED);
    expect(day().plan).toEqual(LOCKED);
  });

  test('goes before a result that arrives while it is being checked', async () => {
    const { desk, searches, day } = await running();
    await Promise.all([desk.edit(addLock(TODAY, LOCK)), searches[0].finish(BETTER)]);
    expect(day().plan).toBeNull();
    expect(searches[1].problem).toMatchObject({ locks: [LOCK], previous: { routes: BETTER.routes } });
  });

  test('keeps a proposal of the day as it was from being saved', async () => {
    const { desk, day } = await running();
    await desk.edit(addLock(TODAY, LOCK));
    await desk.close();
    expect(day().plan).toBeNull();
  });

  test('leaves the search alone if it is to another day', async () => {
    const { desk, searches } = await running();
    await desk.edit(addOrders('2027-01-13', TODAY, [site('c', 3)], [order('C')]));
    expect(searches).toMatchObject([{ told: [] }]);
  });

  test('ends the run if it leaves nothing to plan', async () => {
    const { desk, searches, store } = await running();
    await desk.edit(clearDepot(TODAY));
    await searches[0].finish(BETTER);
    expect(desk.workspace().run).toBeNull();
    expect(store.dates()).toEqual([]);
  });
});

describe('when the planning process dies', () => {
  test('the window is told, and the run goes on from its proposal in a new process', async () => {
    const { processes, searches, heard, day } = await running();
    processes[0].die();
    await settle();
    expect(processes).toHaveLength(2);
    expect(heard('notice')).toEqual([{ kind: 'warning', text: expect.stringContaining('has been started again') }]);
    expect(searches[1].problem.previous).toEqual({ routes: FIRST.routes });
    await searches[1].finish(BETTER);
    expect(day().plan).toEqual(BETTER);
  });

  test('a third death ends the run with its best plan', async () => {
    const { desk, processes, searches, heard, day } = await running();
    for (let deaths = 0; deaths < 3; deaths++) {
      processes.at(-1).die();
      await settle();
    }
    expect(searches).toHaveLength(3);
    expect(desk.workspace().run).toBeNull();
    expect(day().plan).toEqual(FIRST);
    expect(heard('notice').at(-1).text).toBe('Optimising ended early. The planner stopped unexpectedly.');
  });

  test('an edit that it was checking is made all the same', async () => {
    const { desk, processes, day } = await openDepot();
    processes[0].diesOnReview = true;
    await desk.edit(addLock(TODAY, LOCK));
    expect([...day().locks.values()]).toEqual([LOCK]);
  });
});

test('a search that fails says why, and its best plan is kept', async () => {
  const { searches, heard, day } = await running();
  await searches[0].fail(new Error('Out of memory.'));
  expect(heard('notice')).toEqual([{ kind: 'warning', text: 'Optimising ended early. Out of memory.' }]);
  expect(day().plan).toEqual(FIRST);
});
