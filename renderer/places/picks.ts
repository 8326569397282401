/** What a site remembers when a dispatcher chooses its position. */
import type { Candidate, Grade, Located, Position } from '../../main/api.ts';

export interface Pick extends Position {
  located: Located;
}

export const GRADE_WORDS: Record<Grade, string> = { house: 'House', street: 'Street only', town: 'Town only' };

/** For a candidate, or without its grade for a pin that was dragged. */
export function byHand(address: string, { lat, lon, grade, label }: Position & Partial<Candidate>): Pick {
  const rounded = (degrees: number): number => Math.round(degrees * 1e6) / 1e6;
  return { lat: rounded(lat), lon: rounded(lon), located: { address, by: 'hand', ...(grade && { grade, label }) } };
}

/** A suggestion becomes the site's address. One that is not a house is still to be checked. */
export function fromSuggestion(suggestion: Candidate): Pick & { address: string } {
  const { label: address, grade, lat, lon } = suggestion;
  if (grade === 'house') return { address, ...byHand(address, suggestion) };
  const doubt = `The map has only the ${grade} of this address.`;
  return { address, lat, lon, located: { address, by: 'map', grade, label: address, doubt } };
}

/** In a few words, how far a site's position can be trusted. */
export function standing(located: Located | undefined, hasPosition: boolean): string {
  if (!hasPosition) return located ? 'Not found' : 'No position';
  if (located?.doubt) return located.grade && located.grade !== 'house' ? GRADE_WORDS[located.grade] : 'Unsure';
  if (located?.by === 'hand' && located.grade !== 'house') return 'Set by hand';
  return located ? 'House' : 'As given';
}
