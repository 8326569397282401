import type { HandlersOf, RunningResults } from '../../api.ts';
import { Radio } from '../../running/radio.ts';
import type { Context } from '../context.ts';

export function runningHandlers({ store, desk }: Context): HandlersOf<RunningResults> {
  const radio = new Radio(store, desk);
  return {
    getRunning: ({ date }) => radio.status(date),
    setNow: ({ date, now }) => radio.setNow(date, now),
    previewEvent: ({ date, event }) => radio.preview(date, event),
    acceptEvent: () => radio.accept(),
    closeDay: ({ date, carryTo }) => radio.close(date, carryTo),
  };
}
