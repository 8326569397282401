import { availableParallelism } from 'node:os';
import { tune, type Problem } from '../../solver/index.ts';
import { prepareOutput, writeOutput } from './files.ts';
import { jsonText } from './json.ts';
import type { MapFlags } from './on-map.ts';
import { readProblemFile } from './problem-file.ts';
import type { SearchFlags } from './search.ts';
import { counted, showStatus, warn } from './terminal.ts';

export interface TuneFlags
  extends Pick<SearchFlags, 'seconds' | 'iterations' | 'seed' | 'threads' | 'quiet'>, MapFlags {
  out?: string;
}

export async function tuneCommand(paths: string[], flags: TuneFlags): Promise<void> {
  const { seconds, iterations, seed, threads = availableParallelism(), quiet, out } = flags;
  prepareOutput(out, [...paths, flags.map]);
  const days: Problem[] = [];
  for (const path of paths) days.push((await readProblemFile(path, flags)).problem);
  const tuning = await tune(days, {
    seconds,
    iterations,
    seed,
    threads,
    onProgress: quiet ? undefined : ({ runs, ofRuns }) => showStatus(`Run ${runs} of ${ofRuns}.`, runs / ofRuns),
  });
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  const result = tuning.saving < 0 ? `cost ${percent(-tuning.saving)} more` : `saved ${percent(tuning.saving)}`;
  warn(
    `Held out: ${tuning.heldOut.map((place) => paths[place]).join(', ')}.`,
    `In ${counted(tuning.pairs, 'pair')} of runs there, the best weights ${result}, give or take ${percent(tuning.standardError)}.`,
    tuning.wins ? 'They win, and are kept.' : 'That is no clear win, so nothing is written. Keep the default search.',
  );
  if (tuning.wins) writeOutput(out, jsonText(tuning.weights));
}
