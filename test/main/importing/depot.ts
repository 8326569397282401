/** A real store, and files on their way into it as the window brings them. */
import { mistakesIn } from '../../../main/depot/mistakes.ts';
import { putRecords, readRecords, removeRecords } from '../../../main/depot/write.ts';
import { openFile } from '../../../main/importing/window/read-file.ts';
import { ImportSession, settingOf } from '../../../main/importing/window/session.ts';
import { scratchStore } from '../store/scratch.ts';

/** A Tuesday. */
export const TODAY = '2027-01-12';

const LISTS = ['sites', 'vehicles', 'drivers', 'standingOrders', 'standingRoutes', 'orders'];

export function openDepot(locate = async (sites) => sites) {
  const store = scratchStore(':memory:');
  const step = { label: 'Edit', date: TODAY };
  const scope = { date: TODAY, today: TODAY };
  const all = (list, date = TODAY) => [...readRecords(store, date, list).values()];
  const around = { store, today: () => TODAY, locate, edit: async (edit) => store.write(edit, edit.apply) };

  /** `content` is bytes, or lines of text. */
  async function open(content, { list, name = 'file.csv', headers } = {}) {
    const bytes = Array.isArray(content) ? Buffer.from(content.join('\n')) : content;
    const session = new ImportSession(name, await openFile(bytes, settingOf(store, TODAY, list, headers)), around);
    const whole = (choices) => ({ date: TODAY, columns: {}, answers: {}, mends: [], ...choices });
    return {
      preview: (choices) => session.preview(whole(choices)),
      finish: (choices) => session.finish(whole(choices)),
    };
  }

  return {
    store,
    all,
    open,
    preview: async (content, options = {}) => (await open(content, options)).preview(options.choices),
    /** Imports, and sees that every record is one that the depot's own forms would take. Returns the preview. */
    async take(content, options = {}) {
      const file = await open(content, options);
      const preview = await file.preview(options.choices);
      const { date } = await file.finish(options.choices);
      const mistakes = LISTS.flatMap((list) => all(list, date).flatMap((record) => mistakesIn(list, record)));
      if (mistakes.length > 0) throw new Error(JSON.stringify(mistakes));
      return preview;
    },
    put: (list, ...records) => store.write(step, (transaction) => putRecords(transaction, scope, list, records)),
    remove: (list, ...ids) => store.write(step, (transaction) => removeRecords(transaction, scope, list, ids)),
  };
}

/** Such as `new 1, gone 3`. */
export const changesOf = ({ changes }, noun = 'order') =>
  changes.flatMap((it) => (it.noun === noun ? `${it.kind} ${it.name}` : [])).join(', ');

export const causesOf = ({ badRows }) => badRows.map(({ row, column, cause }) => `${row} ${column}: ${cause}`);
