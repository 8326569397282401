/** The file's times as the problem's. Timestamps are too large for the solver, so they count from a midnight near by. */
import { LIMITS } from '../format/limits.ts';
import { refuse, type Path } from '../format/refuse.ts';
import type { VroomInput, VroomWindow } from './input.ts';
import type { Task } from './tasks.ts';

const DAY_SECONDS = 86_400;
export const ALWAYS: VroomWindow = [0, Infinity];

export class Clock {
  /** The file's time at the problem's 0. */
  readonly origin: number;
  private readonly input: VroomInput;

  /** No route needs longer than `workSeconds`, apart from waiting. */
  constructor(input: VroomInput, tasks: Task[], workSeconds: () => number) {
    this.input = input;
    const shifts = input.vehicles.map(({ time_window = ALWAYS }) => time_window);
    const breaks = input.vehicles.flatMap(({ breaks = [] }) => breaks.flatMap(({ time_windows = [] }) => time_windows));
    const windows = [...shifts, ...breaks, ...tasks.flatMap(({ windows = [] }) => windows)];
    const lastOpening = windows.reduce((last, [start]) => Math.max(last, start), 0);
    const firstClosing = windows.reduce((first, [, end]) => Math.min(first, end), Infinity);
    if (lastOpening <= LIMITS.seconds / 2) {
      this.origin = 0;
      return;
    }
    // A vehicle that may start at any time gains nothing by starting before this.
    const earlyEnough = Math.min(firstClosing, lastOpening) - Math.min(workSeconds(), LIMITS.seconds / 4);
    const first = Math.min(firstClosing, Math.max(Math.min(...shifts.map(([start]) => start)), earlyEnough));
    this.origin = Math.floor(first / DAY_SECONDS) * DAY_SECONDS;
  }

  span([start, end]: VroomWindow, path: Path): [from: number, to: number] {
    if (start - this.origin > LIMITS.seconds) {
      refuse(
        this.input,
        path,
        "This is over 17 years after the file's first times. Use timestamps throughout, or none.",
      );
    }
    return [Math.max(0, start - this.origin), Math.min(end - this.origin, LIMITS.seconds)];
  }
}
