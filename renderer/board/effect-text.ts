/** What a move does, in a line. */
import type { Move, MoveEffect } from '../../main/api.ts';
import { count, distance, duration, money, worded } from '../ui/format.ts';
import { signed } from './comparison.ts';

const MOST_NAMED = 3;

export function changeText({ costChange, metresChange, secondsChange }: MoveEffect): string {
  const changes = [
    Math.abs(costChange) >= 0.005 ? `Cost ${signed(costChange, money)}` : 'Same cost',
    Math.abs(metresChange) >= 50 && signed(metresChange, distance),
    Math.abs(secondsChange) >= 30 && signed(secondsChange, duration),
  ];
  return changes.filter(Boolean).join(' · ');
}

export function brokenLines({ broken }: MoveEffect): string[] {
  const rest = broken.length - MOST_NAMED;
  return [
    ...broken.slice(0, MOST_NAMED).map((line) => worded(line)),
    ...(rest > 0 ? [`and ${count(rest, 'more broken rule')}`] : []),
  ];
}

export function effectText(move: Move, effect: MoveEffect): string {
  if (move.type === 'reorder' && effect.vehicles.length === 0) return 'No better order was found.';
  const mended = effect.mended > 0 ? ` · mends ${count(effect.mended, 'broken rule')}` : '';
  const parts = effect.newOrders.length === 1 ? [`The part is now order ${effect.newOrders[0]}.`] : [];
  return [`${effect.label}. ${changeText(effect)}${mended}`, ...parts, ...brokenLines(effect)].join('\n');
}
