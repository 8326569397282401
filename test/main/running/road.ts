/** A day on a real store, desk and planning host, whose searches are short and repeat. */
import { expect } from 'vitest';
import { openProblem, problemOf } from '../../../main/depot/problem-file.ts';
import { Desk } from '../../../main/planning/desk.ts';
import { paperwork } from '../../../main/printing/paperwork.ts';
import { paperDayOf } from '../../../main/printing/stored-day.ts';
import { Radio } from '../../../main/running/radio.ts';
import { startHost } from '../../../scripts/office.ts';
import { assess, clockText, readProblem, toSeconds } from '../../../solver/index.ts';
import { scratchStore } from '../store/scratch.ts';

export const [TODAY, TOMORROW] = ['2097-01-12', '2097-01-13'];

export class Road {
  store = scratchStore(':memory:');
  desk: Desk;
  radio: Radio;

  static async open(problem): Promise<Road> {
    const road = new Road();
    road.restart();
    await road.desk.edit(openProblem('day.json', TODAY, readProblem(problem)));
    return road;
  }

  restart(): void {
    this.desk = new Desk(this.store, startHost, () => {});
    this.radio = new Radio(this.store, this.desk);
  }

  get plan() {
    return this.store.plan(TODAY);
  }

  stops(vehicle: string) {
    return this.plan.routes.find((route) => route.vehicle === vehicle)?.stops ?? [];
  }

  /** Such as `08:02 delivery A`. */
  ahead(vehicle: string): string[] {
    return this.stops(vehicle)
      .filter(({ recorded }) => !recorded)
      .map(({ start, type, order }) => [clockText(start).slice(0, 5), type, order].filter(Boolean).join(' '));
  }

  async setNow(time): Promise<void> {
    await this.radio.setNow(TODAY, toSeconds(time));
    this.expectChecked();
  }

  /** Returns the preview. */
  async report(event) {
    const preview = await this.radio.preview(TODAY, event);
    await this.radio.accept();
    expect(this.plan.routes).toEqual(preview.plan.routes);
    this.expectChecked();
    return preview;
  }

  async optimise(): Promise<void> {
    await this.desk.optimise(TODAY, 1);
    await expect.poll(() => this.desk.workspace().run, { interval: 10, timeout: 60_000 }).toBeFalsy();
    this.expectChecked();
  }

  printed(kind, vehicle: string): string {
    const day = paperDayOf(this.store, this.store.day(TODAY));
    const { html } = paperwork(day, [kind], { vehicles: [vehicle], map: false }, new Map());
    return html.replace(/<head>.*<\/head>|<\/?bdi>/gs, '').replace(/(<[^>]*>|\s)+/g, ' ');
  }

  /** The checker finds just what the plan lists, and none of it is nonsense. */
  expectChecked(): void {
    const { faults } = assess(readProblem(JSON.parse(JSON.stringify(problemOf(this.store, TODAY)))), this.plan.routes);
    expect(faults).toEqual(this.plan.violations);
    expect(faults.filter(({ code }) => ['format', 'travel', 'order', 'lock'].includes(code))).toEqual([]);
  }
}
