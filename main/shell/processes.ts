/** Starts the utility processes. Each is given the log's folder as its one argument. */
import { type UtilityProcess, utilityProcess } from 'electron';
import type { StartProcess } from '../planning/link.ts';
import { built, logFolder } from './paths.ts';

export function startProcess(name: 'planning' | 'map' | 'import'): UtilityProcess {
  return utilityProcess.fork(built(`main/${name}-process.js`), [logFolder()], { serviceName: `Waybill ${name}` });
}

export function endProcess(child: UtilityProcess): void {
  // A process that has not started yet cannot be killed.
  if (!child.kill()) child.once('spawn', () => child.kill());
}

export const startPlanningProcess: StartProcess = (onResponse, onExit) => {
  const child = startProcess('planning');
  child.on('message', onResponse);
  child.once('exit', onExit);
  return { send: (request) => child.postMessage(request), kill: () => endProcess(child) };
};
