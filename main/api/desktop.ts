/** Help, the log and problem reports. */
import { z } from 'zod';
import { date, nothing } from './values.ts';

const text = z.string().max(10_000);

export const desktopArguments = {
  getShortcuts: nothing,
  logError: z.strictObject({ name: text, message: text, stack: text }),
  /** With `date`, the report holds that day's problem file. */
  saveReport: z.strictObject({ date: date.optional() }),
};

export interface DesktopResults {
  getShortcuts: MenuShortcuts[];
  logError: void;
  saveReport: { file: string } | null;
}

export type DesktopCommand = 'help' | 'help-guide' | 'help-shortcuts' | 'first-steps' | 'save-report';

/** The keys of one menu, written as this system writes them. */
export interface MenuShortcuts {
  menu: string;
  shortcuts: { label: string; keys: string }[];
}
