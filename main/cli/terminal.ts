/** Messages and progress, all on standard error. */

const CLEAR_LINE = '\r\x1b[K';
const LOG_MILLISECONDS = 2000;

let statusShown = false;
let statusLoggedAt = -Infinity;

/** Text from a user's file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function warn(...lines: string[]): void {
  process.stderr.write((statusShown ? CLEAR_LINE : '') + lines.map((line) => `${printable(line)}\n`).join(''));
  statusShown = false;
}

/** One line that a terminal keeps rewriting; a log gets a new line now and then. */
export function showStatus(line: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    statusShown = true;
  } else if (performance.now() - statusLoggedAt >= LOG_MILLISECONDS) {
    statusLoggedAt = performance.now();
    warn(line);
  }
}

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
