/** A list's edits: what is typed in its table is stored, and its rows are opened in a form or offered for deleting. */
import { nextTick, shallowRef } from 'vue';
import type { Use } from '../../main/api.ts';
import { call } from '../state/bridge.ts';
import { useDepot } from '../state/depot.ts';
import { useNotices } from '../state/notices.ts';
import { whole, worded } from '../ui/format.ts';
import type { Refusal, Texts } from '../ui/forms/entry.ts';
import type { RowTyping } from '../ui/table/clipboard.ts';
import { changesOf, type Listing, nameIn, namesIn, type Row } from './listing.ts';
import { byId } from './lists.ts';
import { tableEdit } from './table-edits.ts';

const MISTAKES_SHOWN = 5;

export interface Opening<Item> {
  rows: Item[];
  isNew?: boolean;
  /** What was typed in the table, and why it was not stored there. */
  texts?: Texts;
  refusals?: Refusal[];
}

/** `list` is read afresh at each step, so it may be a component's props. */
export function useEditing<Item extends Row>(list: { readonly listing: Listing<Item>; readonly rows: Item[] }) {
  const depot = useDepot();
  const { attempt, show } = useNotices();
  const opening = shallowRef<Opening<Item>>();
  const deleting = shallowRef<{ rows: Item[]; uses: Use[] }>();

  /** Each edit starts from the rows as the one before left them. */
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = (task: () => unknown): void => void (turn = attempt(turn.then(() => nextTick()).then(task)));

  /** A mistake in one row opens its form. `instead` may take over typing that has mistakes. */
  async function store(typing: RowTyping<Item>[], instead?: () => boolean): Promise<void> {
    const { listing } = list;
    const { added, edited, mistakes } = tableEdit(listing, list.rows, typing);
    const rows = [...edited, ...added];
    const label = `${edited.length > 0 ? 'Edit' : 'Add'} ${namesIn(listing, rows)}`;
    const refusals =
      mistakes.length > 0 ? [] : await depot.edit(label, changesOf(listing, depot.lists!, { added, edited }));
    if (mistakes.length + refusals.length === 0) return rows.length > 1 ? show('info', `Done: ${label}.`) : undefined;

    if (instead?.()) return;
    const [{ row, texts }] = typing;
    const base = row ? byId(list.rows, row.id) : listing.adding?.blank();
    if (typing.length === 1 && base && !opening.value) {
      opening.value = {
        rows: [base],
        isNew: !row,
        texts,
        refusals: refusals.map((each) => ({ ...each, message: worded(each.message) })),
      };
      return;
    }
    const lines = [
      ...mistakes,
      ...refusals.map(({ id, message }) => `${nameIn(listing, byId(rows, id) ?? ({ id } as Item))}: ${message}`),
    ];
    const more = lines.length > MISTAKES_SHOWN ? [`And ${whole(lines.length - MISTAKES_SHOWN)} more.`] : [];
    show('warning', ['Nothing was changed.', ...lines.slice(0, MISTAKES_SHOWN), ...more].join('\n'));
  }

  function add(base = list.listing.adding?.blank()): void {
    if (base) opening.value = { rows: [base], isNew: true };
  }

  function open(rows: Item[]): void {
    if (rows.length > 0) opening.value = { rows: rows.map((row) => byId(list.rows, row.id) ?? row) };
    else add();
  }

  async function remove(rows: Item[]): Promise<void> {
    const { listing } = list;
    if (!listing.adding) return;
    const uses = await call('usesOf', {
      date: depot.lists!.day.date,
      list: listing.list,
      ids: rows.map(({ id }) => id),
    });
    deleting.value = { rows, uses };
  }

  const edits = {
    store: (typing: RowTyping<Item>[], instead?: () => boolean) =>
      void (typing.length > 0 && inTurn(() => store(typing, instead))),
    open: (rows: Item[]) => inTurn(() => open(rows)),
    remove: (rows: Item[]) => inTurn(() => remove(rows)),
  };
  return { opening, deleting, add, edits };
}
