import { describe, expect, test } from 'vitest';
import { saveSnapshot } from '../../../main/planning/snapshots.ts';
import { delivery, openDepot, order, planOf, put, remove, roundsOf, settle, TODAY } from './depot.ts';

const [FIRST, BETTER] = [planOf({ red: 'BA', blue: 'C' }), planOf({ red: 'ABC' })];
const TO_BLUE = { type: 'place', stops: [{ order: 'A' }], vehicle: 'blue', after: delivery('C') };

async function running(rounds?) {
  const depot = await openDepot(rounds);
  await depot.desk.optimise(TODAY, 30);
  const search = depot.searches.at(-1);
  await search.propose(FIRST);
  return { ...depot, search, next: () => depot.searches.at(-1) };
}

describe('a run', () => {
  test('shows its progress without storing it, and stores its result as one undo step', async () => {
    const { desk, search, day, rounds } = await running();
    expect(desk.view(TODAY)).toMatchObject({ plan: null, proposal: { serial: 1, plan: FIRST } });
    await search.finish(BETTER);
    expect([rounds(), desk.view(TODAY).proposal, desk.workspace().run]).toEqual([{ red: 'ABC' }, null, null]);
    expect(await desk.replay('undo')).toEqual({ label: 'Optimise', date: TODAY });
    expect(day().plan).toBeNull();
  });

  test('sends the window only the routes that changed, and nothing while something is dragged', async () => {
    const { desk, search, heard } = await running();
    await desk.board.preview(TODAY, TO_BLUE);
    await search.propose(BETTER);
    await search.propose(planOf({ red: 'AB', blue: 'C' }));
    expect(heard('proposal')).toHaveLength(1);
    desk.holdProposals(false);
    expect(heard('proposal')[1]).toMatchObject({
      from: { serial: 1 },
      serial: 2,
      difference: { changedRoutes: [{ vehicle: 'red' }] },
    });
  });

  test('asks the search for its best when stopped', async () => {
    const { desk, search, rounds } = await running();
    desk.stopOptimising();
    expect(search.told).toEqual(['stop']);
    await search.finish(BETTER);
    expect(rounds()).toEqual({ red: 'ABC' });
  });

  test('starts from the stored plan, and adds no undo step if it finds the same', async () => {
    const { searches, optimiseTo, heard, store } = await openDepot({ red: 'ABC' });
    const revision = store.revision(TODAY);
    await optimiseTo(BETTER);
    expect(roundsOf(searches[1].problem.previous)).toEqual({ red: 'ABC' });
    expect(store.revision(TODAY)).toBe(revision);
    expect(heard('notice')).toEqual([{ kind: 'info', text: 'No better plan was found.' }]);
  });

  test('locks spared routes for the search alone', async () => {
    const { searches, optimiseTo, locks } = await openDepot({ red: 'BA', blue: 'C' });
    await optimiseTo(planOf({ red: 'AB', blue: 'C' }), { spared: ['blue'] });
    expect([searches[1].problem.locks, locks()]).toEqual([[{ type: 'route', vehicle: 'blue' }], []]);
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

  test('says why if its search fails, and keeps its best plan', async () => {
    const { search, heard, day } = await running();
    await search.fail(new Error('Out of memory.'));
    expect(heard('notice')).toEqual([{ kind: 'warning', text: 'Optimising ended early. Out of memory.' }]);
    expect(day().plan).toEqual(FIRST);
  });
});

describe('a run’s result', () => {
  async function finished() {
    const depot = await running({ blue: 'CAB' });
    await depot.search.finish(BETTER);
    return depot;
  }

  test('is shown against the plan before until it is kept, even across a snapshot', async () => {
    const { desk, rounds } = await finished();
    await desk.edit(saveSnapshot(TODAY, 'New'));
    expect(roundsOf(desk.view(TODAY).outcome.before)).toEqual({ blue: 'CAB' });
    await desk.settleRun(TODAY, true);
    expect([desk.view(TODAY).outcome, rounds()]).toEqual([null, { red: 'ABC' }]);
  });

  test('can be discarded, and that can be undone', async () => {
    const { desk, rounds } = await finished();
    await desk.settleRun(TODAY, false);
    expect(rounds()).toEqual({ blue: 'CAB' });
    await desk.replay('undo');
    expect(rounds()).toEqual({ red: 'ABC' });
  });

  test('cannot be discarded over a later move', async () => {
    const { desk, move, rounds } = await finished();
    await move({ type: 'reverse', vehicle: 'red' });
    await expect(desk.settleRun(TODAY, false)).rejects.toThrow('has been changed');
    expect(rounds()).toEqual({ red: 'CBA' });
  });
});

describe('a move during a run', () => {
  test('is made on the plan on show, not on a newer one, and search goes on from there with its lock', async () => {
    const { desk, search, next, move, rounds } = await running();
    desk.holdProposals(true);
    await search.propose(BETTER);
    await move(TO_BLUE);
    expect(rounds()).toEqual({ red: 'B', blue: 'CA' });
    expect(roundsOf(next().problem.previous)).toEqual(rounds());
    expect(next().problem.locks).toMatchObject([{ type: 'sequence', vehicle: 'blue' }]);
    await search.finish(BETTER);
    expect(rounds()).toEqual({ red: 'B', blue: 'CA' });
  });

  test('goes before a result that arrives while it is being made', async () => {
    const { search, move, rounds, desk } = await running();
    await Promise.all([move(TO_BLUE), search.finish(BETTER)]);
    expect(rounds()).toEqual({ red: 'B', blue: 'CA' });
    expect(desk.workspace().run).not.toBeNull();
  });

  test('survives discarding the result', async () => {
    const { desk, next, move, rounds, locks } = await running();
    await move(TO_BLUE);
    await next().finish(planOf({ blue: 'BCA' }));
    await desk.settleRun(TODAY, false);
    expect([rounds(), locks().length]).toEqual([{ red: 'B', blue: 'CA' }, 1]);
  });

  test('can be undone, and search starts again from the plan before it', async () => {
    const { desk, next, move } = await running();
    await move(TO_BLUE);
    await next().propose(planOf({ blue: 'BCA' }));
    await desk.replay('undo');
    expect([roundsOf(next().problem.previous), next().problem.locks]).toEqual([{ red: 'BA', blue: 'C' }, []]);
  });
});

describe('an edit during a run', () => {
  test('restarts search from the proposal, and the outdated search’s result is dropped', async () => {
    const { desk, search, next, day, rounds } = await running();
    await desk.edit(remove('orders', 'B'));
    expect(search.told).toEqual(['end']);
    expect(roundsOf(next().problem.previous)).toEqual({ red: 'A', blue: 'C' });
    await search.finish(BETTER);
    expect(day().plan).toBeNull();
    await next().finish(planOf({ red: 'AC' }));
    expect(rounds()).toEqual({ red: 'AC' });
  });

  test('keeps a proposal of the day as it was from being saved', async () => {
    const { desk, day } = await running();
    await desk.edit(remove('orders', 'B'));
    await desk.close();
    expect(day().plan).toBeNull();
  });

  test('never lets a later move store a proposal of the day as it was', async () => {
    const { desk, move, rounds } = await running();
    await desk.edit(remove('orders', 'B'));
    await move(TO_BLUE);
    await desk.replay('undo');
    expect(rounds()).toEqual({ red: 'A', blue: 'C' });
  });

  test('leaves the search alone if it is to another day', async () => {
    const { desk, searches } = await running();
    await desk.edit(put({ orders: [order('C')] }, '2027-01-13'));
    expect(searches).toMatchObject([{ told: [] }]);
  });

  test('ends the run if it leaves nothing to plan', async () => {
    const { desk, search, day } = await running();
    await desk.edit(remove('orders', 'A', 'B', 'C'));
    await search.finish(BETTER);
    expect([desk.workspace().run, day().plan]).toEqual([null, null]);
  });
});

describe('when the planning process dies', () => {
  test('the window is told, and the run goes on from its proposal in a new process', async () => {
    const { processes, next, heard, rounds } = await running();
    processes[0].die();
    await settle();
    expect(processes).toHaveLength(2);
    expect(heard('notice')).toEqual([{ kind: 'warning', text: expect.stringContaining('has been started again') }]);
    expect(roundsOf(next().problem.previous)).toEqual(roundsOf(FIRST));
    await next().finish(BETTER);
    expect(rounds()).toEqual({ red: 'ABC' });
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
});
