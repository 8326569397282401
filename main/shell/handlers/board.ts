import type { BoardResults, HandlersOf } from '../../api.ts';
import { deleteSnapshot, restoreSnapshot, saveSnapshot } from '../../planning/snapshots.ts';
import { printedVehicles } from '../../printing/stored-day.ts';
import type { Context } from '../context.ts';

export function boardHandlers({ desk, store }: Context): HandlersOf<BoardResults> {
  const { board } = desk;
  return {
    getWorkspace: () => desk.workspace(),
    getDay: ({ date }) => desk.view(date),
    prepareDay: async ({ date }) => ({ isOutdated: await board.isOutdated(date) }),
    retimeDay: ({ date }) => desk.retime([date]),
    preview: ({ date, move }) => board.preview(date, move),
    move: ({ date, move }) => board.move(date, move),
    explain: ({ date, order }) => board.explain(date, order),
    placements: ({ date, order, draft }) => board.placements(date, order, draft),
    optimise: ({ date, seconds, changePrinted, ...choices }) =>
      desk.optimise(date, seconds, { ...choices, spared: changePrinted ? [] : printedVehicles(store, date) }),
    stopOptimising: () => desk.stopOptimising(),
    holdProposals: ({ isHeld }) => desk.holdProposals(isHeld),
    settleRun: ({ date, keep }) => desk.settleRun(date, keep),
    saveSnapshot: ({ date, name }) => desk.edit(saveSnapshot(date, name, desk.proposal(date))),
    getSnapshotPlan: async ({ date, id }) => (await desk.tryOut(restoreSnapshot(date, id))).plan,
    restoreSnapshot: ({ date, id }) => desk.edit(restoreSnapshot(date, id)),
    deleteSnapshot: ({ date, id }) => desk.edit(deleteSnapshot(date, id)),
    undo: () => desk.replay('undo'),
    redo: () => desk.replay('redo'),
  };
}
