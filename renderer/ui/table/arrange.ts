/** Which rows a table shows, and in what order. */
import { valueIfAny } from '../forms/entry.ts';
import { fold } from '../typing/mistake.ts';
import type { Column } from './columns.ts';

export interface Arrangement {
  /** Every word must be somewhere in the row. */
  search: string;
  /** By column: "text", "=text", "!text", ">5", "<9:00", "=" for empty or "!" for filled. */
  filters: Record<string, string>;
  sort?: { key: string; isDescending: boolean };
}

/** Puts "shop 9" before "shop 10" in a plain comparison, which is several times quicker than a collator. */
const sortKey = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(18, '0'));
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

const shownText = <Row>(column: Column<Row>, row: Row): string => column.text(row) || (column.fallback?.(row) ?? '');

/** A function that arranges these rows. It remembers their texts, so that each key pressed in a filter costs little. */
export function arranger<Row>(rows: readonly Row[], columns: Column<Row>[]): (arrangement: Arrangement) => Row[] {
  const folded = new Map<Column<Row>, string[]>();
  function textsOf(column: Column<Row>): string[] {
    if (!folded.has(column))
      folded.set(
        column,
        rows.map((row) => fold(shownText(column, row))),
      );
    return folded.get(column)!;
  }

  function test(column: Column<Row>, filter: string): (at: number) => boolean {
    const [, sign, wanted] = /^([<>]=?|[=!]|) ?(.*)$/s.exec(fold(filter))!;
    const texts = textsOf(column);
    if (sign === '') return (at) => texts[at].includes(wanted);
    if (sign === '=') return (at) => texts[at] === wanted;
    if (sign === '!') return (at) => (wanted ? !texts[at].includes(wanted) : texts[at] !== '');
    const bound = rankOf(column, wanted);
    return (at) => {
      const rank = bound === undefined ? undefined : (column.rank?.(rows[at]) ?? rankOf(column, texts[at]));
      const gap = rank === undefined ? compare(sortKey(texts[at]), sortKey(wanted)) : rank - bound!;
      return texts[at] !== '' && (gap === 0 ? sign.endsWith('=') : gap < 0 === sign.startsWith('<'));
    };
  }

  return ({ search, filters, sort }) => {
    let places = rows.map((_, at) => at);
    for (const column of columns) {
      if (filters[column.key]?.trim()) places = places.filter(test(column, filters[column.key]));
    }
    for (const word of fold(search).split(' ').filter(Boolean)) {
      const all = columns.map(textsOf);
      places = places.filter((at) => all.some((texts) => texts[at].includes(word)));
    }
    const sorted = columns.find(({ key }) => key === sort?.key);
    if (sorted) {
      const texts = textsOf(sorted);
      const ranks = rows.map((row, at) => sorted.rank?.(row) ?? rankOf(sorted, texts[at]));
      const keys = texts.map(sortKey);
      const direction = sort!.isDescending ? -1 : 1;
      // Empty cells come last, whichever way it is sorted.
      const tiers = ranks.map((rank, at) => (rank !== undefined ? 0 : texts[at] ? 1 : 2));
      places.sort(
        (a, b) => tiers[a] - tiers[b] || direction * (tiers[a] ? compare(keys[a], keys[b]) : ranks[a]! - ranks[b]!),
      );
    }
    return places.map((at) => rows[at]);
  };
}

function rankOf<Row>({ field }: Column<Row>, text: string): number | undefined {
  const value = field?.kind.rank && valueIfAny(field.kind, text);
  return value === undefined ? undefined : field!.kind.rank!(value);
}
