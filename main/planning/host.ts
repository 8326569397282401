/** The planning process's own thread. It answers at once, and leaves searches to worker threads. */
import { Worker } from 'node:worker_threads';
import { failure, type Request, type Response, type SearchRequest } from './protocol.ts';
import { review } from './review.ts';

/** Returns the function that takes main's requests. */
export function hostPlanning(send: (response: Response) => void, searchThread: URL): (request: Request) => void {
  const searches = new Map<number, Worker>();

  function end(id: number): void {
    void searches.get(id)?.terminate();
    searches.delete(id);
  }

  function search(request: SearchRequest): void {
    const worker = new Worker(searchThread, { workerData: request });
    const forward = (response: Response): void => {
      if (!searches.has(request.id)) return;
      if (response.type !== 'progress') end(request.id);
      send(response);
    };
    searches.set(request.id, worker);
    worker.on('message', forward);
    worker.on('error', (error) => forward(failure(request.id, error)));
    worker.on('exit', () => forward(failure(request.id, 'The search ended without a result.')));
  }

  send({ type: 'ready' });
  return (request) => {
    try {
      if (request.type === 'search') search(request);
      else if (request.type === 'review') send({ type: 'done', id: request.id, plan: review(request) });
      else if (request.type === 'stop') searches.get(request.id)?.postMessage('stop');
      else end(request.id);
    } catch (error) {
      send(failure(request.id, error));
    }
  };
}
