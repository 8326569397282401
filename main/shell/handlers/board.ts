import type { BoardResults, HandlersOf } from '../../api.ts';
import { addLock, releaseLocks } from '../../planning/edits.ts';
import type { Context } from '../context.ts';

export function boardHandlers({ desk }: Context): HandlersOf<BoardResults> {
  return {
    getWorkspace: () => desk.workspace(),
    getDay: ({ date }) => desk.view(date),
    optimise: ({ date, seconds }) => desk.optimise(date, seconds),
    stopOptimising: () => desk.stopOptimising(),
    addLock: ({ date, lock }) => desk.edit(addLock(date, lock)),
    releaseLocks: ({ date, ids }) => desk.edit(releaseLocks(date, ids)),
    preview: () => null,
    endPreview: () => undefined,
    move: () => Promise.reject(new Error('Stops cannot be moved yet.')),
    undo: () => desk.replay('undo'),
    redo: () => desk.replay('redo'),
  };
}
