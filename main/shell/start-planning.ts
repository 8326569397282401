import { utilityProcess } from 'electron';
import type { StartProcess } from '../planning/link.ts';
import { built } from './paths.ts';

export const startPlanningProcess: StartProcess = (onResponse, onExit) => {
  const child = utilityProcess.fork(built('main/planning-process.js'), [], { serviceName: 'Waybill planning' });
  child.on('message', onResponse);
  child.once('exit', onExit);
  return { send: (request) => child.postMessage(request), kill: () => void child.kill() };
};
