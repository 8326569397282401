/** One file on its way in: read, shown, read again with each correction, and at last written as one undo step. */
import { InputError } from '../../../solver/index.ts';
import type { ImportChoices, ImportOutcome, ImportPreview } from '../../api/importing.ts';
import type { SiteRecord } from '../../api/records.ts';
import type { Edit } from '../../planning/edits.ts';
import type { Reader } from '../../store/reader.ts';
import type { Store } from '../../store/store.ts';
import type { ImportList } from '../records.ts';
import { importEdit } from './import-edit.ts';
import { planImport, type ImportPlan } from './import-plan.ts';
import { knownIn } from './knowledge.ts';
import type { ReadChoices, Reading, Setting } from './read-file.ts';

export interface Surroundings {
  store: Store;
  today(): string;
  edit(edit: Edit): Promise<void>;
  /** Gives positions to the sites that have only an address, where it can. */
  locate(sites: SiteRecord[], date: string): Promise<SiteRecord[]>;
}

export function settingOf(store: Reader, date: string, asked?: ImportList, headers?: string[]): Setting {
  return { known: knownIn(store, date), layouts: [...store.entries({ list: 'layouts' }).values()], asked, headers };
}

export class ImportSession {
  readonly #file: string;
  readonly #read: (choices: ReadChoices) => Reading | Promise<Reading>;
  readonly #around: Surroundings;
  #last?: { key: string; reading: Promise<Reading> };
  #lastPlan?: { key: string; plan: ImportPlan };

  constructor(file: string, read: (choices: ReadChoices) => Reading | Promise<Reading>, around: Surroundings) {
    this.#file = file;
    this.#read = read;
    this.#around = around;
  }

  async preview(choices: ImportChoices): Promise<ImportPreview> {
    const { reading, plan } = await this.#plan(choices);
    const { shown } = reading;
    const ledgers = [...plan.days, ...plan.lists].map(({ ledger }) => ledger);
    return {
      ...shown,
      file: this.#file,
      refusal: shown.refusal ?? plan.refusal,
      notices: [...plan.notices, ...shown.notices],
      earlier: plan.earlier,
      replaces: plan.replaces,
      tallies: ledgers.map(({ tally }) => tally),
      changes: ledgers.flatMap(({ changes }) => changes),
    };
  }

  async finish(choices: ImportChoices): Promise<ImportOutcome> {
    const { reading, plan } = await this.#plan(choices);
    const { list, questions, badRowCount } = reading.shown;
    const open = questions.find(({ answer }) => answer === undefined);
    const refusal = reading.shown.refusal ?? plan.refusal ?? (open && `A question is still open: ${open.text}`);
    if (refusal !== undefined) throw new InputError(`Nothing was imported. ${refusal}`);

    const dates = plan.days.map(({ date }) => date);
    const date = dates.length === 0 || dates.includes(choices.date) ? choices.date : dates[0];
    const sites = await this.#locate(plan, choices.date);
    const scope = { date: choices.date, today: this.#around.today() };
    await this.#around.edit({
      label: `Import ${list}`,
      date,
      refusal: 'Nothing was imported.',
      apply: importEdit(plan, sites, reading.layout, scope),
    });
    const tallies = [...plan.days, ...plan.lists].map(({ ledger }) => ledger.tally);
    const doubtfulSites = sites.filter(
      (site) => (site.lat ?? site.x) === undefined || site.located?.doubt !== undefined,
    ).length;
    return { list, date, tallies, badRowCount, doubtfulSites };
  }

  async #plan(choices: ImportChoices): Promise<{ reading: Reading; plan: ImportPlan }> {
    const key = JSON.stringify({ ...choices, replaces: undefined, overrules: undefined });
    if (this.#last?.key !== key) this.#last = { key, reading: Promise.resolve(this.#read(choices)) };
    const reading = await this.#last.reading;
    const { store } = this.#around;
    const scope = { date: choices.date, today: this.#around.today() };
    const planKey = JSON.stringify([choices, scope, store.writes]);
    if (this.#lastPlan?.key !== planKey)
      this.#lastPlan = { key: planKey, plan: planImport(store, scope, this.#file, reading, choices) };
    return { reading, plan: this.#lastPlan.plan };
  }

  /** The sites to write. Those with a position go along to the map, since they tell between streets of one name. */
  async #locate({ lists }: ImportPlan, date: string): Promise<SiteRecord[]> {
    const sites = (lists.find(({ list }) => list === 'sites')?.ledger.puts ?? []) as SiteRecord[];
    const isPlacedByFile = ({ lat, x, located }: SiteRecord): boolean => (lat ?? x) !== undefined && !located;
    if (sites.every(isPlacedByFile)) return sites;
    const found = await this.#around.locate(sites, date);
    return sites.map((site, at) => (isPlacedByFile(site) ? site : found[at]));
  }
}
