/** The cell that has the keyboard, and the rows that are ticked. Both follow their rows through sorting and editing. */
import { computed, ref, shallowRef, watch } from 'vue';

export interface Cursor<Row> {
  /** May be one past the last row, where new rows go. */
  readonly row: number;
  readonly column: number;
  /** Those that are ticked and shown. */
  readonly ticked: Row[];
  /** What a command acts on: the ticked rows, or else the one with the cursor. */
  readonly targets: Row[];
  isTicked(id: string): boolean;
  /** With `extend`, ticks every row from where the last plain move ended. */
  moveTo(row: number, column?: number, extend?: boolean): void;
  toggle(row: number): void;
  tickAll(on: boolean): void;
}

export function createCursor<Row extends { id: string }>(
  rows: () => Row[],
  columnCount: () => number,
  hasNewRow: () => boolean,
): Cursor<Row> {
  const [row, column] = [ref(0), ref(0)];
  const ids = shallowRef(new Set<string>());
  let anchor = 0;
  let beforeExtending = ids.value;

  const ticked = computed(() => (ids.value.size > 0 ? rows().filter(({ id }) => ids.value.has(id)) : []));
  const within = (value: number, count: number): number => Math.max(Math.min(value, count - 1), 0);
  const rowWithin = (value: number): number => within(value, rows().length + Number(hasNewRow()));

  watch(
    rows,
    (now, before) => {
      const found = now.findIndex(({ id }) => id === before[row.value]?.id);
      anchor = row.value = found >= 0 ? found : within(row.value, now.length);
    },
    { flush: 'sync' },
  );

  return {
    get row() {
      return row.value;
    },
    get column() {
      return within(column.value, columnCount());
    },
    get ticked() {
      return ticked.value;
    },
    get targets() {
      return ticked.value.length > 0 ? ticked.value : rows().slice(row.value, row.value + 1);
    },
    isTicked: (id) => ids.value.has(id),
    moveTo(toRow, toColumn = column.value, extend = false) {
      row.value = rowWithin(toRow);
      column.value = within(toColumn, columnCount());
      if (extend) {
        const range = rows().slice(Math.min(anchor, row.value), Math.max(anchor, row.value) + 1);
        ids.value = new Set([...beforeExtending, ...range.map(({ id }) => id)]);
      } else [anchor, beforeExtending] = [row.value, ids.value];
    },
    toggle(at) {
      const id = rows()[at]?.id;
      if (id === undefined) return;
      const next = new Set(ids.value);
      if (!next.delete(id)) next.add(id);
      beforeExtending = ids.value = next;
      anchor = row.value = at;
    },
    tickAll(on) {
      beforeExtending = ids.value = new Set(on ? rows().map(({ id }) => id) : []);
    },
  };
}
