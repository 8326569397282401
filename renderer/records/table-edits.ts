/** Turns typing in a table into rows to store: all of it, or none if any is wrong. */
import { enter } from '../ui/forms/entry.ts';
import { applies } from '../ui/forms/field.ts';
import type { RowTyping } from '../ui/table/clipboard.ts';
import { type Listing, nameIn, type Row } from './listing.ts';
import { byId } from './lists.ts';

export interface TableEdit<Item> {
  added: Item[];
  edited: Item[];
  /** Each names its row and column. */
  mistakes: string[];
}

/** `current` are the rows as they are now, which an edit just before may have changed. */
export function tableEdit<Item extends Row>(
  listing: Listing<Item>,
  current: readonly Item[],
  typing: RowTyping<Item>[],
): TableEdit<Item> {
  const result: TableEdit<Item> = { added: [], edited: [], mistakes: [] };
  const blank = typing.some(({ row }) => !row) ? listing.adding?.blank() : undefined;
  for (const { row, texts } of typing) {
    const base = row ? byId(current, row.id) : blank;
    const place = row ? nameIn(listing, row) : `New row ${result.added.length + 1}`;
    if (!base) {
      result.mistakes.push(row ? `${place} is no longer here.` : 'There are more pasted rows than this table has.');
      break;
    }
    const entered = enter(base, listing.fields, texts);
    for (const each of listing.fields) {
      const isLost = texts.get(each.key) && !applies(each, entered.row) && !entered.mistakes.size;
      const message = isLost ? 'This does not apply to it.' : entered.mistakes.get(each.key);
      if (message) result.mistakes.push(`${place}, ${each.label}: ${message}`);
    }
    (row ? result.edited : result.added).push(entered.row);
  }
  if (result.added.length > 0 && result.mistakes.length === 0) result.added = listing.adding!.complete(result.added);
  return result;
}
