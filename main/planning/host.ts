/** The planning process's own thread. It answers questions, and leaves searches to worker threads. */
import { Worker } from 'node:worker_threads';
import { type Day, type Plan, readProblem } from '../../solver/index.ts';
import { OpenDays } from './open-days.ts';
import { failure, type Question, type Request, type Response, type SearchTask } from './protocol.ts';
import { explain } from './remedies.ts';

type Send = (response: Response) => void;

export interface SearchThread {
  stop(): void;
  end(): void;
}

export type StartSearch = (task: SearchTask, onResponse: Send) => SearchThread;

export function inWorkerThreads(entry: URL): StartSearch {
  return (task, onResponse) => {
    const worker = new Worker(entry, { workerData: task });
    worker.on('message', onResponse);
    worker.on('error', (error) => onResponse(failure(task.id, error)));
    worker.on('exit', () => onResponse(failure(task.id, 'The search ended without a result.')));
    return { stop: () => worker.postMessage('stop'), end: () => void worker.terminate() };
  };
}

/** Returns the function that takes main's requests. */
export function hostPlanning(send: Send, startSearch: StartSearch): (request: Request) => void {
  const days = new OpenDays();
  const searches = new Map<number, SearchThread>();

  function end(id: number): void {
    searches.get(id)?.end();
    searches.delete(id);
  }

  function answer(id: number, find: () => unknown): void {
    try {
      send({ type: 'done', id, answer: find() });
    } catch (error) {
      send(failure(id, error));
    }
  }

  function search(id: number, day: Day, { seconds, choices, weights }: Question<'search'>): void {
    const isWhole = (choices.scope ?? 'all') === 'all';
    const thread = startSearch({ id, problem: day.problemFor(choices), seconds, weights }, (response) => {
      if (!searches.has(id)) return;
      if (response.type !== 'progress') end(id);
      if (response.type !== 'done') return send(response);
      answer(id, () => {
        const found = response.answer as Plan;
        // The reasons of a narrower search would blame the locks that narrowed it.
        return { ...day.adopt(found).day.plan, ...(isWhole && { unassigned: found.unassigned }) };
      });
    });
    searches.set(id, thread);
  }

  function receive(request: Request): void {
    const { id } = request;
    if (request.type === 'stop') return searches.get(id)?.stop();
    if (request.type === 'cancel') return end(id);
    if (request.type === 'vet') return answer(id, () => void readProblem(request.problem));
    const held = days.find(request.day);
    if (!held) send({ type: 'missing', id });
    else if (request.type === 'search') search(id, held.day, request);
    else if (request.type === 'explain')
      explain(held.day, request.order).then(
        (found) => answer(id, () => found),
        (error: unknown) => send(failure(id, error)),
      );
    else answer(id, () => days.answer(held, request));
  }

  send({ type: 'ready' });
  return (request) => {
    try {
      receive(request);
    } catch (error) {
      send(failure(request.id, error));
    }
  };
}
