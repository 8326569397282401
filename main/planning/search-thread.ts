/** One search, in a worker thread of the planning process. Any message to it means "stop". */
import { parentPort, workerData } from 'node:worker_threads';
import { solve } from '../../solver/index.ts';
import { failure, type Response, type SearchRequest } from './protocol.ts';

const { id, problem, seconds } = workerData as SearchRequest;
const send = (response: Response): void => parentPort?.postMessage(response);
const stopper = new AbortController();
parentPort?.once('message', () => stopper.abort());

try {
  const plan = await solve(problem, {
    seconds,
    signal: stopper.signal,
    onProgress: (progress) => send({ type: 'progress', id, plan: progress.plan() }),
  });
  send({ type: 'done', id, plan });
} catch (error) {
  send(failure(id, error));
}
