/** One search, in a worker thread of the planning process. Any message to it means "stop". */
import { availableParallelism } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { type Plan, solve } from '../../solver/index.ts';
import { failure, type Response, type SearchTask } from './protocol.ts';

const { id, problem, seconds, weights } = workerData as SearchTask;
const send = (response: Response): void => parentPort?.postMessage(response);
const stopper = new AbortController();
parentPort?.once('message', () => stopper.abort());

/** Without what the goal adds in order to steer the search, which nobody pays. */
function atTrueCost(plan: Plan): Plan {
  const left = new Set(plan.unassigned.map(({ order }) => order));
  const costs = [
    ...plan.routes.map(({ cost }) => cost),
    ...problem.orders.map(({ id, value = 0 }) => (left.has(id) ? value : 0)),
  ];
  return { ...plan, cost: costs.reduce((sum, cost) => sum + cost, 0) };
}

try {
  const answer = await solve(problem, {
    seconds,
    weights,
    // One core is left to the window.
    threads: Math.max(1, availableParallelism() - 1),
    advice: false,
    signal: stopper.signal,
    onProgress: (progress) => send({ type: 'progress', id, plan: atTrueCost(progress.plan()) }),
  });
  send({ type: 'done', id, answer });
} catch (error) {
  send(failure(id, error));
}
