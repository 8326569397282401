/** The application without its window: a store, and the desk that works on it. Searches are short, and repeat. */
import type { ImportChoices, ImportList, RecordChange } from '../main/api.ts';
import { editRecords } from '../main/depot/edit-records.ts';
import { openFile } from '../main/importing/window/read-file.ts';
import { ImportSession, settingOf } from '../main/importing/window/session.ts';
import { Desk } from '../main/planning/desk.ts';
import type { Edit } from '../main/planning/edits.ts';
import { hostPlanning, type StartSearch } from '../main/planning/host.ts';
import type { StartProcess } from '../main/planning/link.ts';
import { failure } from '../main/planning/protocol.ts';
import { paperwork } from '../main/printing/paperwork.ts';
import { paperDayOf } from '../main/printing/stored-day.ts';
import { Radio } from '../main/running/radio.ts';
import type { Store } from '../main/store/store.ts';
import { solve } from '../solver/index.ts';

const startSearch: StartSearch = ({ id, problem }, respond) => {
  solve(problem, { iterations: 200, threads: 1, advice: false }).then(
    (answer) => respond({ type: 'done', id, answer }),
    (error: unknown) => respond(failure(id, error)),
  );
  return { stop: () => undefined, end: () => undefined };
};

/** A planning host in this process, which gets and gives copies as the real one does. */
export const startHost: StartProcess = (respond) => {
  const receive = hostPlanning((response) => queueMicrotask(() => respond(structuredClone(response))), startSearch);
  return { send: (request) => receive(structuredClone(request)), kill: () => undefined };
};

export class Office {
  readonly store: Store;
  readonly desk: Desk;
  readonly radio: Radio;
  today: string;

  constructor(store: Store, today: string) {
    [this.store, this.today] = [store, today];
    this.desk = new Desk(store, startHost, () => undefined);
    this.radio = new Radio(store, this.desk);
  }

  edit(label: string, changes: RecordChange[], date = this.today): Promise<void> {
    return this.desk.edit(editRecords({ date, today: this.today }, label, changes));
  }

  async import(list: ImportList, file: string, bytes: Uint8Array, date = this.today): Promise<void> {
    const session = new ImportSession(file, await openFile(bytes, settingOf(this.store, date, list)), {
      store: this.store,
      today: () => this.today,
      edit: (edit: Edit) => this.desk.edit(edit),
      locate: (sites) => Promise.resolve(sites),
    });
    const choices: ImportChoices = { date, columns: {}, answers: {}, mends: [] };
    const { badRowCount } = await session.finish(choices);
    if (badRowCount > 0) throw new Error(`${file} has bad rows.`);
  }

  async optimise(date = this.today): Promise<void> {
    await this.desk.optimise(date, 60);
    while (this.desk.workspace().run) await new Promise((resolve) => setImmediate(resolve));
  }

  /** Notes the run sheets as printed. */
  print(date = this.today): void {
    const { store } = this;
    const day = paperDayOf(store, store.day(date));
    const { issued } = paperwork(day, ['run-sheets'], { map: false }, store.entries({ list: 'sheets', date }));
    store.write({ label: 'Print', date }, (transaction) => {
      for (const [key, sheet] of issued) transaction.put({ list: 'sheets', date }, key, sheet);
    });
  }
}
