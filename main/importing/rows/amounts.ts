/** The amount columns of rows as a quantity: converted, divided by goods type, and summed. */
import type { Quantity } from '../../../solver/index.ts';
import { usualCommodity } from '../cells/goods.ts';
import { keyOf } from '../cells/words.ts';
import type { Column } from '../columns/choose-columns.ts';
import type { Row } from './row.ts';

/** Begins the id of a question whose answer is a commodity. */
export const GOODS_QUESTION = 'goods ';

type AmountRow = Row<string>;

/** An amount as its column gives it, and the commodities that it counts as. */
export interface Amount {
  column: Column;
  written: number;
  commodities: string[];
}

/** `carried` are the commodities for which vehicles have a capacity. */
export function amountReader(carried: string[] = []): (row: AmountRow) => Amount[] {
  const byCode = new Map<string, string>();

  function goodsOf(row: AmountRow): string {
    const code = row.line('goodsType');
    if (code === undefined) throw row.error('goodsType', 'The cell is empty. Say what type of goods these are.');
    let commodity = byCode.get(code);
    if (commodity === undefined) byCode.set(code, (commodity = askGoods(row, code, carried)));
    return commodity;
  }

  return (row) => {
    const amounts: Amount[] = [];
    for (const column of row.columns('amount')) {
      const written = writtenAmount(row, column, column.of ?? 'units');
      if (written === undefined) continue;
      const whole = column.into ?? column.of ?? 'units';
      if (!column.byType || !row.layout.fields.has('goodsType') || (written === 0 && !row.has('goodsType'))) {
        amounts.push({ column, written, commodities: [whole] });
      } else {
        // Vehicles that limit the whole, as well as or instead of each type, must see the whole.
        amounts.push({
          column,
          written,
          commodities: [...new Set([goodsOf(row), ...carried.filter((it) => it === whole)])],
        });
      }
    }
    return amounts;
  };
}

export function writtenAmount<Key extends string>(
  row: Row<Key>,
  column: Column,
  commodity: string,
): number | undefined {
  return row.measure(column, commodity, commodity === 'kg' || commodity === 'm3' ? commodity : undefined);
}

/** Rounded once, after summing, to the three decimals that a quantity has. */
export function toQuantity<Key extends string>(amounts: Amount[], row: Row<Key>): Quantity {
  const sums = new Map<string, { exact: number; column: Column }>();
  for (const { column, written, commodities } of amounts) {
    for (const commodity of commodities) {
      sums.set(commodity, { exact: (sums.get(commodity)?.exact ?? 0) + written / (column.per ?? 1), column });
    }
  }
  return Object.fromEntries(
    [...sums].map(([commodity, { exact, column }]) => {
      const amount = thousandths(exact);
      if (Math.abs(amount - exact) > 1e-9 && !column.per) {
        row.layout.notices.add(`"${column.header}" was rounded to three decimals of ${commodity}.`, row.number);
      }
      return [commodity, amount];
    }),
  );
}

export function thousandths(value: number): number {
  return Math.round(value * 1000) / 1000;
}

export function withoutZeros(quantity: Quantity): Quantity {
  return Object.fromEntries(Object.entries(quantity).filter(([, amount]) => amount > 0));
}

/** A code that is known stands as the answer, and can still be changed. */
function askGoods(row: AmountRow, code: string, carried: string[]): string {
  const { questions } = row.layout;
  const id = GOODS_QUESTION + keyOf(code);
  const usual = usualCommodity(code);
  const known =
    carried.find((it) => keyOf(it) === keyOf(code)) ??
    carried.find((it) => usual && usualCommodity(it) === usual) ??
    usual;
  if (known !== undefined && questions.answerTo(id) === undefined) questions.settle(id, known);
  const own = known ?? code.toLowerCase();
  const answer = questions.ask({
    id,
    text: `Which goods are ${code} in "${row.columns('goodsType')[0].header}"?`,
    options: [...new Set([own, ...carried.filter((it) => it !== 'kg')])].map((value) => ({ value, label: value })),
    typed: 'Other goods',
  });
  return answer ?? own;
}
