/** What the window asks of the map in use. Answers are kept until the map changes. */
import { watch } from 'vue';
import type { Position } from '../../main/api.ts';
import { AnswerCache } from './answer-cache.ts';
import { useMapStatus } from './map-status.ts';

export type Place = Partial<Position>;

export const isPlaced = (place?: Place): place is Position =>
  Math.abs(place?.lat ?? NaN) <= 90 && Math.abs(place?.lon ?? NaN) <= 180;
export const bare = ({ lat, lon }: Position): Position => ({ lat, lon });

export function cacheForMap<Question, Answer>(
  ask: (questions: Question[]) => Promise<Answer[]>,
): { cache: AnswerCache<Question, Answer>; hasMap: () => boolean } {
  const maps = useMapStatus();
  const cache = new AnswerCache(ask);
  watch(
    () => maps.status.map?.id,
    () => cache.clear(),
    { flush: 'sync' },
  );
  return { cache, hasMap: () => maps.status.map !== null };
}
