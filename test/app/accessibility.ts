/** Checks what is on show: with axe-core, and by walking it with the Tab key. */
import axe from 'axe-core';
import type { Page } from 'playwright-core';

const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'];
/** Only these can differ between light and dark. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
const MOST_TAB_STOPS = 200;
const PRESSES_AT_ONCE = 8;

async function violations(page: Page, runOnly: string[]): Promise<string[]> {
  // The content policy bars a script tag.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (only) => {
    const { violations: found } = await window.axe.run({ runOnly: only, resultTypes: ['violations'], preload: false });
    return found.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }, runOnly);
}

/** In light and in dark. The window is left in whichever came second, since each change paints the map again. */
export async function axeFaults(page: Page): Promise<string[]> {
  const wasDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  const [first, second] = wasDark ? (['dark', 'light'] as const) : (['light', 'dark'] as const);
  const faults = (await violations(page, STANDARDS)).map((fault) => `${first} ${fault}`);
  await page.emulateMedia({ colorScheme: second });
  return [...faults, ...(await violations(page, COLOUR_RULES)).map((fault) => `${second} ${fault}`)];
}

/**
 * Tabs once through the page, or the dialog that is open. Every stop must show a ring, and every control must be a stop or
 * lie in a list, table or group that is one, where the arrow keys reach it.
 */
export async function tabFaults(page: Page): Promise<string[]> {
  const walk = await page.evaluateHandle(() => {
    const scope = document.querySelector('dialog:modal') ?? document.body;
    const [stops, faults] = [new Set<Element>(), [] as string[]];
    const nameOf = (element: Element) => element.outerHTML.slice(0, 160);
    const hasRing = (element: Element) => getComputedStyle(element).outlineStyle !== 'none';
    if (document.querySelector('dialog[open]:not(:modal)')) faults.push('a dialog lets the focus out');
    // The walk runs between two marks, since the browser takes its time to bring Tab round from the end.
    const [before, start, end] = [document.activeElement, ...[0, 1].map(() => document.createElement('span'))];
    for (const mark of [start, end]) Object.assign(mark, { tabIndex: 0, style: 'position: fixed' });
    scope.prepend(start);
    scope.append(end);
    start.focus();
    end.addEventListener('keydown', (event) => event.preventDefault());
    function note({ target: stop }) {
      if (stop === end) return;
      stops.add(stop);
      if (!hasRing(stop) && ![...stop.querySelectorAll('*')].some(hasRing)) faults.push(`no ring: ${nameOf(stop)}`);
    }
    addEventListener('focusin', note);
    return {
      isThrough: () => document.activeElement === end,
      finish(): string[] {
        removeEventListener('focusin', note);
        before.focus();
        [start, end].forEach((mark) => mark.remove());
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
  for (let presses = 0; presses < MOST_TAB_STOPS; presses += PRESSES_AT_ONCE) {
    await Promise.all(Array.from({ length: PRESSES_AT_ONCE }, () => page.keyboard.press('Tab')));
    if (await walk.evaluate((it) => it.isThrough())) return walk.evaluate((it) => it.finish());
  }
  return ['Tab is trapped'];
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
