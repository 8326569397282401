/** What a search shows while it runs: a bar on a terminal, and in a log a line now and then. */
import type { SolveOptions } from '../../solver/index.ts';
import { counted, showStatus } from './terminal.ts';

export function showProgress(signal: AbortSignal): Pick<SolveOptions, 'onProgress' | 'onAdvance'> {
  let best = '';
  return {
    onProgress({ cost, vehicles, unplanned }) {
      best = `cost ${cost.toFixed(2)}, ${counted(vehicles, 'vehicle')}, ${unplanned} unplanned`;
    },
    onAdvance(share) {
      if (!signal.aborted) showStatus(`${(performance.now() / 1000).toFixed(1)} s: ${best}`, share);
    },
  };
}
