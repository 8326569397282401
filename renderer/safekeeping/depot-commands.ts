/** The menu's commands for whole days, problem files and backups. Those that ask first say which dialog is wanted. */
import { shallowRef } from 'vue';
import type { CallResult, DepotCommand, Recovery } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { onCommand } from '../state/commands.ts';
import { useNotices } from '../state/notices.ts';
import { useWorkspace } from '../state/workspace.ts';
import { count, money } from '../ui/format.ts';

export function obeyDepotCommands() {
  const workspace = useWorkspace();
  const { attempt, show } = useNotices();
  const dialog = shallowRef<DepotCommand>();
  const question = shallowRef<CallResult<'openProblem'>>();
  const recovery = shallowRef<Recovery | null>();
  const close = (): void => (dialog.value = question.value = recovery.value = undefined);
  void attempt(call('getRecovery')).then((found) => (recovery.value = found));

  async function openProblem(ifTaken?: 'replace' | 'next'): Promise<void> {
    const opened = await call('openProblem', { date: workspace.date, ifTaken });
    if (opened?.taken) question.value = opened;
    else if (opened) [workspace.date, workspace.page] = [opened.date, 'board'];
  }

  async function saveProblem(withRoads = false): Promise<void> {
    const saved = await call('saveProblem', { date: workspace.date, withRoads });
    if (saved?.leftOut)
      show('warning', `Saved ${saved.file}, without ${count(saved.leftOut, 'order')} set aside on this day.`);
    else if (saved) show('info', `Saved ${saved.file}.`);
  }

  async function planRounds(): Promise<void> {
    const { routes, cost, unplanned, violations } = await call('planRounds', { date: workspace.date });
    workspace.page = 'board';
    const flaws = [
      violations > 0 && count(violations, 'broken rule'),
      unplanned > 0 && `${count(unplanned, 'order')} left out`,
    ];
    const verdict = [count(routes, 'standing route'), `cost ${money(cost)}`, ...flaws.filter(Boolean)].join(', ');
    show('info', `${verdict}. Optimise to see whether that can be beaten.`);
  }

  async function backUp(): Promise<void> {
    const saved = await call('backUp');
    if (saved) show('info', `Backed up to ${saved.file}.`);
  }

  async function restore(name?: string): Promise<unknown> {
    const restored = await call('restoreBackup', { name });
    if (!restored) return null;
    workspace.date = (await call('getWorkspace')).openingDate;
    return show('info', 'The backup has been restored.');
  }

  const withDepot = (action: () => unknown) => () => workspace.depot?.kind && action();
  const asking = (command: DepotCommand) => withDepot(() => (dialog.value = command));
  onCommand({
    'open-problem': () => attempt(openProblem()),
    'restore-backup': () => (dialog.value = 'restore-backup'),
    'save-problem': withDepot(() => attempt(saveProblem())),
    'save-problem-with-roads': withDepot(() => attempt(saveProblem(true))),
    'back-up': withDepot(() => attempt(backUp())),
    'plan-rounds': withDepot(() => attempt(planRounds())),
    'copy-day': asking('copy-day'),
    'carry-forward': asking('carry-forward'),
    'keep-routes': asking('keep-routes'),
    'refresh-day': asking('refresh-day'),
    'clear-day': asking('clear-day'),
  });
  return { dialog, question, recovery, close, openProblem, restore };
}
