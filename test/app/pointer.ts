/** The board's map and timelines, worked with the real pointer. */
import type { Locator } from 'playwright-core';
import type { AppWindow } from './window.ts';

export interface Point {
  x: number;
  y: number;
}

export class Pointer {
  readonly #window: AppWindow;

  constructor(window: AppWindow) {
    this.#window = window;
  }

  /** File › Open Problem. */
  async openProblem(path: string): Promise<void> {
    await this.#window.chooseFile(path);
    await this.#window.menu('open-problem');
  }

  get timeline(): Locator {
    return this.#window.region('Timeline');
  }

  /** The card that follows a drag. */
  get card(): Locator {
    return this.#window.page.getByRole('status', { name: 'Drag' });
  }

  lane(name: string): Locator {
    return this.timeline.getByRole('listitem', { name, exact: true });
  }

  name(lane: string): Locator {
    return this.lane(lane).locator('.name');
  }

  /** A stop on the timeline, by a part of what is said of it. */
  bar(text: string | RegExp, lane?: string): Locator {
    const within = lane ? this.lane(lane) : this.timeline;
    return within.getByRole('button', { name: text }).and(within.locator('.bar'));
  }

  /** What a screen reader says of each stop of a lane. */
  labelsOn(lane: string): Promise<string[]> {
    return this.lane(lane)
      .locator('.bar')
      .evaluateAll((bars) => bars.map((bar) => bar.ariaLabel ?? ''));
  }

  /** The customers on a lane, in order. */
  async customersOn(lane: string): Promise<string> {
    return (await this.labelsOn(lane)).flatMap((label) => /^\d+\. ([^,]+)/.exec(label)?.[1] ?? []).join(', ');
  }

  /** So far across and down an element; by default, its middle. */
  async on(element: Locator, across = 0.5, down = 0.5): Promise<Point> {
    const box = await element.boundingBox();
    if (!box) throw new Error(`${String(element)} cannot be seen.`);
    return { x: box.x + box.width * across, y: box.y + box.height * down };
  }

  async moveTo(target: Point | Locator): Promise<void> {
    const { x, y } = 'x' in target ? target : await this.on(target);
    await this.#window.page.mouse.move(x, y, { steps: 2 });
  }

  /** Presses on the one, and moves to the other without letting go. */
  async hold(from: Point | Locator, to: Point | Locator): Promise<void> {
    await this.moveTo(from);
    await this.#window.page.mouse.down();
    await this.moveTo(to);
  }

  /** What the card says once the drop has been priced or refused. */
  async verdict(): Promise<string> {
    await this.card.locator('.good, .danger').first().waitFor();
    return (await this.card.innerText()).replace(/\n+/g, '\n');
  }

  async letGo(): Promise<void> {
    await this.#window.page.mouse.up();
  }

  /** A whole drag. Returns what the card said before the drop. */
  async drag(from: Point | Locator, to: Point | Locator): Promise<string> {
    await this.hold(from, to);
    const verdict = await this.verdict();
    await this.letGo();
    return verdict;
  }
}
