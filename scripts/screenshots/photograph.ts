import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { ROOT } from '../../test/app/window.ts';
import { findProgram } from '../setup/programs.mjs';

/** Map tiles and reasons are drawn a little after the rest. */
const SETTLE_MS = 2000;
/** Takes off what shows behind a dialog's round corners. */
const TRIM = ['-shave', '4x4', '+repage'];
/** A palette makes a picture a third of the size, and the help carries them all. */
const SHRINK = ['+dither', '-colors', '256', '-strip', '-define', 'png:compression-level=9'];

/** Writes docs/images/NAME.png, of the window or a part of it, without the notices. */
export async function photograph(name: string, subject: Page | Locator): Promise<void> {
  const magick = findProgram('magick') ?? findProgram('convert');
  if (!magick) throw new Error('The pictures are made small with ImageMagick. Install it, and try again.');
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  const page = 'page' in subject ? subject.page() : subject;
  await page.evaluate(() => document.querySelectorAll<HTMLElement>('[aria-label=Dismiss]').forEach((it) => it.click()));
  const file = join(ROOT, 'docs', 'images', `${name}.png`);
  execFileSync(magick, ['png:-', ...(page === subject ? [] : TRIM), ...SHRINK, `png8:${file}`], {
    input: await subject.screenshot(),
  });
}
