import { readFile } from 'node:fs/promises';
import { readProblem } from '../../../solver/index.ts';
import type { DepotResults, HandlersOf } from '../../api.ts';
import { localDate } from '../../planning/desk.ts';
import { clearDepot, createDepot } from '../../planning/edits.ts';
import type { Context } from '../context.ts';
import { resource } from '../paths.ts';

export function depotHandlers({ desk }: Context): HandlersOf<DepotResults> {
  return {
    createDepot: async ({ kind }) => {
      const text = kind === 'sample' ? await readFile(resource('sample/problem.json'), 'utf8') : undefined;
      await desk.edit(createDepot(localDate(), text === undefined ? undefined : readProblem(JSON.parse(text))));
    },
    clearDepot: () => desk.edit(clearDepot(localDate())),
  };
}
