import { type Entry, type Item, SEPARATOR } from './entries.ts';

/** The depot's part of the File and Day menus. */
export function depotMenus(item: Item): { problems: Entry[]; database: Entry[]; day: Entry[] } {
  return {
    problems: [
      item('open-problem', 'Ope&n Problem…', 'CmdOrCtrl+O'),
      item('save-problem', 'Save Day &as Problem…'),
      item('save-problem-with-roads', 'Save Day &with Road Times…'),
    ],
    database: [
      item('back-up', '&Back Up…'),
      item('restore-backup', '&Restore a Backup…'),
      item('clear-depot', '&Start Over…'),
    ],
    day: [
      item('copy-day', '&Copy Day…'),
      item('carry-forward', 'Carry Unplanned &Forward…'),
      SEPARATOR,
      item('plan-rounds', 'Plan as the &Standing Routes'),
      item('keep-routes', '&Keep as Standing Routes…'),
      SEPARATOR,
      item('refresh-day', 'Bring a Past Day &Up to Date…'),
      item('clear-day', 'C&lear Day…'),
    ],
  };
}
