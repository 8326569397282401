/** Messages and progress, all on standard error. */

const CLEAR_LINE = '\r\x1b[K';
const LOG_MILLISECONDS = 2000;
const BAR_MILLISECONDS = 100;
const BAR_COLUMNS = 20;

let statusShown = false;
let statusToldAt = -Infinity;

/** Text from a user's file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function warn(...lines: string[]): void {
  process.stderr.write((statusShown ? CLEAR_LINE : '') + lines.map((line) => `${printable(line)}\n`).join(''));
  statusShown = false;
}

/** One line that a terminal keeps rewriting, behind a bar if a `share` is done. A log gets a line now and then. */
export function showStatus(line: string, share?: number): void {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const pause = !isTerminal ? LOG_MILLISECONDS : share === undefined ? 0 : BAR_MILLISECONDS;
  if (performance.now() - statusToldAt < pause) return;
  statusToldAt = performance.now();
  if (!isTerminal) return warn(line);
  process.stderr.write(CLEAR_LINE + statusText(line, share, process.stderr.columns || 80));
  statusShown = true;
}

/** It stays short of the last column, where a terminal would wrap it. */
export function statusText(line: string, share: number | undefined, columns: number): string {
  if (share === undefined) return line.slice(0, columns - 1);
  const width = Math.min(BAR_COLUMNS, Math.floor(columns / 4));
  const bar = '█'.repeat(Math.floor(share * width)).padEnd(width, '░');
  return `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${line}`.slice(0, columns - 1);
}

/** Takes the status line away, before results go to the same terminal. */
export function clearStatus(): void {
  if (statusShown) warn();
}

/** As `countText`, but without the commas in a large number, since scripts read these lines. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function peakMemory(): string {
  return `peak memory ${Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)} MB`;
}

/** The first few of a list, indented. */
export function excerpt(lines: string[], most = 10): string[] {
  const rest = lines.length > most ? [`and ${lines.length - most} more`] : [];
  return [...lines.slice(0, most), ...rest].map((line) => `  ${line}`);
}
