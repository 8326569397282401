/** Tables that can be pasted into the docs. */

/** The first `textColumns` are set left, and the figures right. */
export function table(headings: string[], rows: string[][], textColumns = 1): string {
  const widths = headings.map((heading, column) =>
    Math.max(3, heading.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string => {
    const padded = widths.map((width, column) =>
      column < textColumns ? (cells[column] ?? '').padEnd(width) : (cells[column] ?? '').padStart(width),
    );
    return `| ${padded.join(' | ')} |`;
  };
  const rule = widths.map((width, column) => (column < textColumns ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [headings, rule, ...rows].map(line).join('\n');
}

/** A dash where there is no figure. */
export function figure(value: number | undefined, decimals = 0, unit = ''): string {
  if (value === undefined || !Number.isFinite(value)) return '–';
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: 'negative' } as const;
  return value.toLocaleString('en', digits) + unit;
}

export const ms = (value: number): string => figure(value, 0, ' ms');

/** There is no mean unless every value is there: one of the rest would flatter. */
export function mean(values: (number | undefined)[]): number | undefined {
  if (values.length === 0 || values.includes(undefined)) return undefined;
  return (values as number[]).reduce((sum, value) => sum + value, 0) / values.length;
}

/** The median and the worst of some milliseconds. */
export function spread(values: number[]): string {
  return `${figure(values.toSorted((a, b) => a - b)[values.length >> 1])} / ${ms(Math.max(...values))}`;
}
