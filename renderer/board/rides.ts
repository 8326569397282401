/** What is left of ride limits. */
import { delay, duration } from '../ui/format.ts';
import type { StopView } from './route-view.ts';

/** The stops that end a limited ride, the tightest first. */
export function rideEnds(stops: StopView[] = []): StopView[] {
  return stops
    .filter(({ stop }) => stop.rideSlackSeconds !== undefined)
    .sort((a, b) => (a.stop.rideSlackSeconds ?? 0) - (b.stop.rideSlackSeconds ?? 0));
}

/** Never promises more time than there is. An overrun is rounded as the broken rule's own message has it. */
export function slackText(slackSeconds = 0): string {
  return slackSeconds < 0 ? `${delay(-slackSeconds)} over` : `${duration(Math.floor(slackSeconds / 60) * 60)} to spare`;
}
