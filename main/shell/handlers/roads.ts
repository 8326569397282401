import type { HandlersOf, RoadsResults } from '../../api.ts';
import type { Context } from '../context.ts';

export function roadsHandlers(_context: Context): HandlersOf<RoadsResults> {
  return {};
}
