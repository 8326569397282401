/** What forms and tables know of a field. Every value has a text, so one description serves typing, pasting and copying. */

export interface Option {
  text: string;
  /** Shown beside the text, and searched too. */
  detail?: string;
}

/** A kind of value, and the control in which it is entered. */
export interface Kind<Value = unknown> {
  control: 'text' | 'area' | 'flag' | 'choice' | 'weekdays' | 'pairs';
  show(value: Value): string;
  /** Never given empty text. Throws a `Mistake`. */
  read(text: string): Value | undefined;
  /** What it sorts by, if not by its text. */
  rank?(value: Value): number;
  options?(): Option[];
  /** Only the options will do. */
  isStrict?: boolean;
  /** Several items, with commas between. */
  isList?: boolean;
  /** Offers to make what is not among the options. */
  adding?: { label(text: string): string; add(text: string): string };
  unit?: string;
  /** For the control `pairs`: rows of two inputs, whose texts are joined by `joiner`. `word` stands between them. */
  pairs?: { joiner: string; word?: string; labels: [string, string]; examples: [string, string]; add: string };
}

export type Path = readonly (string | number)[];

export interface Field<Row> {
  key: string;
  label: string;
  /** Shown in a form in place of the label, where the neighbours say the rest. */
  short?: string | ((row: Row) => string);
  kind: Kind;
  get(row: Row): unknown;
  set(row: Row, value: unknown): Row;
  /** The places in the record that it edits, which is also where a refusal about them is shown. */
  paths(row: Row): Path[];
  /** The fold that holds it. Common fields have none. */
  section?: string;
  /** Eighths of the form's width. Default 2. */
  span?: number;
  startsRow?: boolean;
  /** The form opens with the keyboard here, and not in its first input. */
  isFirst?: boolean;
  hint?: string;
  /** What applies while it is empty. */
  fallback?: string | ((row: Row) => string);
  isRequired?: boolean | ((row: Row) => boolean);
  /** What is wrong with the row as a whole, if that is best said here. */
  judge?(row: Row): string | undefined;
  when?(row: Row): boolean;
  /** Set once, when the record is made. */
  isFixed?: boolean;
  /** Makes no sense for several records at once. */
  isSingle?: boolean;
}

export type FieldOptions<Row> = Partial<Field<Row>>;

/** A field at one place in the record, such as "cost.perKm". */
export function field<Row>(
  place: string | Path | ((row: Row) => Path),
  label: string,
  kind: Kind,
  options: FieldOptions<Row> = {},
): Field<Row> {
  const fixed = typeof place === 'string' ? place.split('.') : place;
  const pathIn = (row: Row): Path => (typeof fixed === 'function' ? fixed(row) : fixed);
  return {
    key: typeof fixed === 'function' ? label : fixed.join('.'),
    label,
    kind,
    get: (row) => valueAt(row, pathIn(row)),
    set: (row, value) => (withValue(row, pathIn(row), value) ?? {}) as Row,
    paths: (row) => [pathIn(row)],
    ...options,
  };
}

export function inSection<Row>(section: string, fields: Field<Row>[]): Field<Row>[] {
  return fields.map((each) => ({ ...each, section }));
}

export function valueAt(holder: unknown, path: Path): unknown {
  let value = holder;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

/** A copy with one value changed. `undefined` removes it, and with it any object that is left empty. */
export function withValue(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(holder, [key]), rest, value);
  const copy: Record<string, unknown> = { ...(holder as object), [key]: inner };
  if (inner === undefined) delete copy[key];
  return Object.keys(copy).length > 0 ? copy : undefined;
}

export function textOf<Row>({ get, kind }: Field<Row>, row: Row): string {
  const value = get(row);
  return value === undefined ? '' : kind.show(value);
}

export function fallbackOf<Row>({ fallback = '' }: Field<Row>, row: Row): string {
  return typeof fallback === 'string' ? fallback : fallback(row);
}

export function applies<Row>({ when }: Field<Row>, row: Row): boolean {
  return when?.(row) ?? true;
}
