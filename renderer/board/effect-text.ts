/** What a move does, in a line. */
import type { Move, MoveEffect } from '../../main/api.ts';
import { count, distance, duration, money, signed, worded } from '../ui/format.ts';

const MOST_NAMED = 3;

/** "Cost +€4.20", "+1.3 km", "−6 min". What does not change is left out, but for the cost. */
export function describeChange({ costChange, metresChange, secondsChange }: MoveEffect): string[] {
  return [
    Math.abs(costChange) < 0.005 ? 'Same cost' : `Cost ${signed(costChange, money)}`,
    ...(Math.abs(metresChange) < 50 ? [] : [signed(metresChange, distance)]),
    ...(Math.abs(secondsChange) < 30 ? [] : [signed(secondsChange, duration)]),
  ];
}

export function changeText(effect: MoveEffect): string {
  return describeChange(effect).join(' · ');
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
