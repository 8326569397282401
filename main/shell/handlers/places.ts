import type { HandlersOf, PlacesResults } from '../../api.ts';
import type { Context } from '../context.ts';

export function placesHandlers(_context: Context): HandlersOf<PlacesResults> {
  return {};
}
