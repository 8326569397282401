/** The entry of the planning process. */
import { hostPlanning, inWorkerThreads } from '../planning/host.ts';
import { Log } from './log.ts';

new Log(process.argv[2], 'planning').watchProcess();
const searchThread = new URL(/* @vite-ignore */ 'search-thread.js', import.meta.url);
const receive = hostPlanning((response) => process.parentPort.postMessage(response), inWorkerThreads(searchThread));
process.parentPort.on('message', ({ data }) => receive(data));
