/** Checks what is on show: with axe-core, and by walking it with the Tab key. */
import axe from 'axe-core';
import type { Page } from 'playwright-core';

const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'];
/** Only these can differ between light and dark. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
const MOST_TAB_STOPS = 200;

async function violations(page: Page, runOnly: string[]): Promise<string[]> {
  // The content policy bars a script tag.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (only) => {
    const { violations: found } = await window.axe.run({ runOnly: only, resultTypes: ['violations'], preload: false });
    return found.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }, runOnly);
}

/** In light and in dark. */
export async function axeFaults(page: Page): Promise<string[]> {
  await page.emulateMedia({ colorScheme: 'light' });
  const light = await violations(page, STANDARDS);
  await page.emulateMedia({ colorScheme: 'dark' });
  return [...light, ...(await violations(page, COLOUR_RULES)).map((fault) => `dark ${fault}`)];
}

/**
 * Tabs once round the page, or the dialog that is open. Every stop must show a ring, and every control must be a stop or
 * lie in a list, table or group that is one, where the arrow keys reach it.
 */
export async function tabFaults(page: Page): Promise<string[]> {
  const walk = await page.evaluateHandle(() => {
    const scope = document.querySelector('dialog:modal') ?? document.body;
    const [stops, faults] = [new Set<Element>(), [] as string[]];
    const nameOf = (element: Element) => element.outerHTML.slice(0, 160);
    const hasRing = (element: Element) => getComputedStyle(element).outlineStyle !== 'none';
    let last: Element | undefined;
    return {
      /** Whether the round is complete. */
      note(): boolean {
        const stop = document.activeElement;
        // Between the last stop and the first, and between the parts of a date.
        if (stop === document.body || (stop === last && stop.matches('[type=date]'))) return false;
        if (stops.has((last = stop))) return true;
        stops.add(stop);
        if (!scope.contains(stop)) faults.push(`outside the dialog: ${nameOf(stop)}`);
        if (!hasRing(stop) && ![...stop.querySelectorAll('*')].some(hasRing)) faults.push(`no ring: ${nameOf(stop)}`);
        return false;
      },
      faults(): string[] {
        const groups = '[role=grid], [role=tablist], fieldset, [role=radiogroup], [role=search], .time-grid, ol, ul';
        const isReached = (control: Element) =>
          [...stops].some(
            (stop) =>
              stop === control ||
              control.closest(groups)?.contains(stop) ||
              (control.name && control.name === stop.name),
          );
        const controls = scope.querySelectorAll(':is(button, input, select, textarea):enabled, summary, a[href]');
        const missed = [...controls].filter((it) => it.checkVisibility() && !it.ariaHidden && !isReached(it));
        return [...faults, ...missed.map((control) => `not reached: ${nameOf(control)}`)];
      },
    };
  });
  for (let presses = 0; presses < MOST_TAB_STOPS; presses++) {
    await page.keyboard.press('Tab');
    if (await walk.evaluate((it) => it.note())) return walk.evaluate((it) => it.faults());
  }
  return ['Tab never comes round'];
}

/** Presses Tab until the control of this name has the focus. */
export async function tabTo(page: Page, name: string): Promise<void> {
  for (let presses = 0; presses < MOST_TAB_STOPS; presses++) {
    await page.keyboard.press('Tab');
    const focused = await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    if (focused.trim() === name) return;
  }
  throw new Error(`Tab never reaches “${name}”.`);
}
