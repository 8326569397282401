/** What is left of ride limits. */
import { duration } from '../ui/format.ts';
import type { StopView } from './route-view.ts';

/** The stops that end a limited ride, the tightest first. */
export function rideEnds(stops: StopView[] = []): StopView[] {
  return stops
    .filter(({ stop }) => stop.rideSlackSeconds !== undefined)
    .sort((a, b) => (a.stop.rideSlackSeconds ?? 0) - (b.stop.rideSlackSeconds ?? 0));
}

/** Rounds so that it never promises more time than there is. */
export function slackText(slackSeconds = 0): string {
  const seconds = Math.floor(slackSeconds / 60) * 60;
  return seconds < 0 ? `${duration(-seconds)} over` : `${duration(seconds)} to spare`;
}
