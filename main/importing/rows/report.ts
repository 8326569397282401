/** A row that was left out. */
export interface RowProblem {
  /** As a spreadsheet numbers it. */
  row: number;
  /** The header as the file has it, or the column's letter where it has none. */
  column: string;
  /** Place, cause and cure, fit to show as it is. */
  message: string;
}

/** A way to mend a row at one stroke: new text for some of its cells, or the answer to a doubt. */
export interface Remedy {
  label: string;
  cells?: { index: number; text: string }[];
  answer?: { id: string; value: string };
}

/** Ends the reading of one row. */
export class RowError extends Error {
  readonly row: number;
  readonly column: { header: string; index?: number };
  readonly remedy?: Remedy;

  constructor(row: number, column: RowError['column'], cause: string, remedy?: Remedy) {
    super(cause);
    this.row = row;
    this.column = column;
    this.remedy = remedy;
  }

  get problem(): RowProblem {
    const { row, column } = this;
    return { row, column: column.header, message: `Row ${row}, "${column.header}": ${this.message}` };
  }
}

const ROWS_NAMED = 8;

/** Gathers notices, so that one which holds for a thousand rows is given once. */
export class Notices {
  readonly #rows = new Map<string, Set<number>>();

  add(sentence: string, row?: number): void {
    const rows = this.#rows.get(sentence) ?? new Set();
    this.#rows.set(sentence, row === undefined ? rows : rows.add(row));
  }

  list(): string[] {
    return [...this.#rows].map(([sentence, rows]) => {
      if (rows.size === 0) return sentence;
      const more = rows.size > ROWS_NAMED ? ` and ${rows.size - ROWS_NAMED} more` : '';
      return `${rows.size > 1 ? 'Rows' : 'Row'} ${[...rows].slice(0, ROWS_NAMED).join(', ')}${more}: ${sentence}`;
    });
  }
}
