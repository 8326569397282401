/** The entry of a process that builds a map, or answers questions about one, so that neither can stall the window. */
import { InputError } from '../../solver/index.ts';
import { answer, type MapMessage, type MapRequest } from '../roads/map-host.ts';
import { Log } from './log.ts';

const PROGRESS_MS = 150;

new Log(process.argv[2], 'map').watchProcess();
process.parentPort.on('message', ({ data }) => {
  const { id, request } = data as { id: number; request: MapRequest };
  const send = (message: MapMessage): void => process.parentPort.postMessage({ id, message });
  let told = { stage: '', at: 0 };
  answer(request, (stage, share) => {
    if (stage === told.stage && performance.now() - told.at < PROGRESS_MS) return;
    told = { stage, at: performance.now() };
    send({ type: 'progress', stage, share });
  }).then(
    (value) => send({ type: 'done', value }),
    (error: Error) => {
      const badInput = error instanceof InputError;
      if (!badInput) console.error(error);
      send({ type: 'failed', text: error.message, badInput });
    },
  );
});
