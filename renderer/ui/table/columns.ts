import { applies, fallbackOf, type Field, textOf } from '../forms/field.ts';

export interface Column<Row> {
  key: string;
  label: string;
  /** The least width, in pixels. Spare room is shared in proportion. */
  width: number;
  text(row: Row): string;
  /** What it sorts by, if not by its text. */
  rank?(row: Row): number | undefined;
  /** Shown faintly in an empty cell: what applies instead. */
  fallback?(row: Row): string;
  /** Makes it editable. */
  field?: Field<Row>;
  isNumber?: boolean;
  /** Until it is chosen. */
  isHidden?: boolean;
}

function fieldColumn<Row>(field: Field<Row>, options: Partial<Column<Row>> = {}): Column<Row> {
  const { key, label, kind } = field;
  return {
    key,
    label,
    field,
    width: Math.max(kind.control === 'flag' ? 64 : 110, Math.min(label.length * 7 + 30, 200)),
    text: (row) => (applies(field, row) ? textOf(field, row) : ''),
    rank:
      kind.rank &&
      ((row) => {
        const value = field.get(row);
        return value === undefined ? undefined : kind.rank!(value);
      }),
    ...options,
  };
}

/** A field's key, or that with changes, or a whole column that is worked out and not edited. */
export type ColumnChoice<Row> = string | (Partial<Column<Row>> & { key: string });

/** The columns named, in that order, and then a hidden one for every other field. */
export function columnsOf<Row>(fields: Field<Row>[], choices: ColumnChoice<NoInfer<Row>>[]): Column<Row>[] {
  const named = choices.map((choice) => {
    const options = typeof choice === 'string' ? { key: choice } : choice;
    const field = fields.find(({ key }) => key === options.key);
    if (!field) return options as Column<Row>;
    const fallback = (row: Row): string => (applies(field, row) ? fallbackOf(field, row) : '');
    return fieldColumn(field, typeof field.fallback === 'function' ? { fallback, ...options } : options);
  });
  const others = fields.filter(({ key }) => !named.some((column) => column.key === key));
  return [...named, ...others.map((field) => fieldColumn(field, { isHidden: true }))];
}

export function isEditable<Row>({ field }: Column<Row>, row: Row): boolean {
  return field !== undefined && !field.isFixed && applies(field, row);
}
