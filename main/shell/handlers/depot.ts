import { readFile } from 'node:fs/promises';
import { InputError, type Problem, readProblem, type Weights } from '../../../solver/index.ts';
import type {
  CallArgument,
  CallResult,
  DepotResults,
  HandlersOf,
  Mistake,
  RecordChange,
  SiteRecord,
  Verdict,
} from '../../api.ts';
import { carryForward, clearDay, copyDay, refreshDay, restoreStanding, unplannedOrders } from '../../depot/days.ts';
import { editRecords, saveSettings } from '../../depot/edit-records.ts';
import { mergeSites } from '../../depot/merge-sites.ts';
import { Mistaken, mistakesIn } from '../../depot/mistakes.ts';
import { locate } from '../../depot/positions.ts';
import { MAX_PROBLEM_MEGABYTES, openProblem, problemOf, problemText, whatIsTaken } from '../../depot/problem-file.ts';
import { keepRoutes, planRounds } from '../../depot/rounds.ts';
import { ruleHelp } from '../../depot/rule-help.ts';
import { tryRule } from '../../depot/rule-trial.ts';
import { MAX_WEIGHTS_MEGABYTES, readOwnWeights, readSettings } from '../../depot/settings.ts';
import { clearDepot, createDepot } from '../../depot/start.ts';
import { usesOf } from '../../depot/uses.ts';
import { dayRecords, depotView } from '../../depot/views.ts';
import type { Scope } from '../../depot/write.ts';
import { toProblem } from '../../planning/day-problem.ts';
import { localDate } from '../../planning/desk.ts';
import type { Context } from '../context.ts';
import { saveFile } from '../file-dialogs.ts';
import { askMap } from '../maps.ts';
import { type JsonKind, openJson } from '../open-json.ts';
import { resource } from '../paths.ts';

const PROBLEM: JsonKind<Problem> = {
  title: 'Open a problem',
  name: 'Problem files',
  mostMegabytes: MAX_PROBLEM_MEGABYTES,
  read: readProblem,
};
const WEIGHTS: JsonKind<Weights> = {
  title: 'Load weights',
  name: 'Weights',
  mostMegabytes: MAX_WEIGHTS_MEGABYTES,
  read: readOwnWeights,
};

const on = (date: string): Scope => ({ date, today: localDate() });

export function depotHandlers(context: Context): HandlersOf<DepotResults> {
  const { window, store, desk, maps } = context;
  /** The file that waits for an answer to "that day has orders". */
  let waiting: { file: string; content: Problem } | undefined;

  let lastEdit: Promise<unknown> = Promise.resolve();

  async function open({ date: shown, ifTaken }: CallArgument<'openProblem'>): Promise<CallResult<'openProblem'>> {
    const chosen = ifTaken ? waiting : await openJson(window, PROBLEM);
    if (!chosen) return null;
    const { file, content: problem } = chosen;
    const wanted = problem.date ?? shown;
    const taken = whatIsTaken(store, wanted);
    if (taken && !ifTaken) {
      waiting = chosen;
      return { file, date: wanted, taken };
    }
    const date = taken && ifTaken === 'next' ? taken.next : wanted;
    await desk.edit(openProblem(file, date, problem));
    waiting = undefined;
    return { file, date };
  }

  async function roadTravel(date: string): Promise<Problem['travel']> {
    const factors = maps.roads()?.speedFactors;
    const problem = toProblem(store.day(date));
    const travel = factors && (await askMap<Problem['travel']>(maps, { type: 'travel', problem, factors }));
    if (travel && Object.keys(travel).length > 0) return travel;
    throw new InputError('This day has no road times. Add a map that covers its sites, under Settings.');
  }

  return {
    createDepot: async ({ kind }) => {
      if (kind === 'sample') await maps.prepareSample(resource('sample/town.osm.gz'));
      const text = kind === 'sample' ? await readFile(resource('sample/problem.json'), 'utf8') : undefined;
      await desk.edit(createDepot(localDate(), text === undefined ? undefined : readProblem(JSON.parse(text))));
    },
    clearDepot: () => desk.edit(clearDepot(localDate())),

    getSettings: () => readSettings(store),
    getDepot: ({ date }) => depotView(store, date),
    getDayRecords: ({ date }) => dayRecords(store, on(date)),
    editRecords: ({ date, label, changes }) => {
      // Looking up an address takes a moment, and the next edit must not overtake this one.
      const verdict = lastEdit.then(() =>
        verdictOf(async () => desk.edit(editRecords(on(date), label, await withPositions(context, date, changes)))),
      );
      lastEdit = verdict.catch(() => undefined);
      return verdict;
    },
    saveSettings: ({ date, settings }) => verdictOf(() => desk.edit(saveSettings(on(date), settings))),
    loadWeights: async ({ date }) => {
      const chosen = await openJson(window, WEIGHTS);
      if (chosen) await desk.edit(saveSettings(on(date), { tuning: { file: chosen.file, weights: chosen.content } }));
    },
    usesOf: ({ date, list, ids }) => usesOf(store, on(date), list, ids),
    mergeSites: ({ date, keep, drop }) => desk.edit(mergeSites(on(date), keep, drop)),
    getRuleHelp: ({ date }) => ruleHelp(store, date),
    tryRule: ({ date, rule }) => store.suppose((transaction) => tryRule(transaction, date, rule)),

    copyDay: async ({ from, to, plan = false }) => ({ orders: await desk.edit(copyDay(from, on(to), plan)) }),
    countUnplanned: ({ date }) => unplannedOrders(store, date).length,
    carryForward: async ({ from, to, orders }) => ({ orders: await desk.edit(carryForward(from, on(to), orders)) }),
    refreshDay: ({ date }) => desk.edit(refreshDay(date)),
    clearDay: ({ date }) => desk.edit(clearDay(date)),
    restoreStanding: ({ date }) => desk.edit(restoreStanding(date)),
    keepRoutes: async ({ date, hold, vehicles }) => ({ routes: await desk.edit(keepRoutes(on(date), hold, vehicles)) }),
    planRounds: async ({ date }) => {
      await desk.edit(planRounds(date));
      const { routes = [], cost = 0, unassigned = [], violations = [] } = store.plan(date) ?? {};
      return { routes: routes.length, cost, unplanned: unassigned.length, violations: violations.length };
    },

    openProblem: open,
    saveProblem: async ({ date, withRoads }) => {
      const problem = problemOf(store, date, withRoads ? await roadTravel(date) : undefined);
      const leftOut = problem.sites.length === 0 ? store.day(date).aside.length : 0;
      const saved = await saveFile(window, problem.name ?? `Day ${date}`, 'json', () => problemText(problem));
      return saved && { ...saved, leftOut };
    },
  };
}

/** The changes, with positions for sites whose addresses are new. */
function withPositions({ store, maps }: Context, date: string, changes: RecordChange[]): Promise<RecordChange[]> {
  const place = async (sites?: SiteRecord[]): Promise<SiteRecord[] | undefined> =>
    sites?.every((site) => mistakesIn('sites', site).length === 0) ? locate(store, maps, sites, date) : sites;
  return Promise.all(
    changes.map(async (change) =>
      change.list === 'sites' ? { ...change, add: await place(change.add), put: await place(change.put) } : change,
    ),
  );
}

/** A mistake is an answer. Any other failure is thrown. */
async function verdictOf(write: () => unknown): Promise<Verdict> {
  let mistakes: Mistake[] = [];
  try {
    await write();
  } catch (error) {
    if (!(error instanceof Mistaken)) throw error;
    ({ mistakes } = error);
  }
  return { mistakes };
}
