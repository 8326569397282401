/** The entry of each thread of a search but the leader. It answers every message, in turn. */
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { InputError } from '../format/input-error.ts';
import { type Brief, laneFor, type Reply } from './briefs.ts';
import type { Lane } from './crew.ts';

type Message = { brief: Brief } | { task: never };

const send = (reply: Reply): void => parentPort?.postMessage(reply);
let lane: Lane<never, unknown> | undefined;

for await (const [message] of on(parentPort!, 'message') as AsyncIterable<[Message]>) {
  try {
    if ('brief' in message) lane = await laneFor(message.brief);
    send({ answer: 'task' in message ? lane?.run(message.task) : null });
  } catch (error) {
    send({ error: error instanceof Error ? error : new Error(String(error)), isInput: error instanceof InputError });
  }
}
