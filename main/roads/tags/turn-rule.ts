/** What a restriction relation means. */
import type { OsmRelation, Tags } from '../osm/elements.ts';
import { PROFILES, type Profile } from '../profiles.ts';
import { rulings } from './conditions.ts';
import { VEHICLES } from './vehicles.ts';

export interface TurnRule {
  profile: Profile;
  /** Whether the turn is the only one allowed, rather than forbidden. */
  only: boolean;
  /** Like `left_turn`, `straight_on` or `entry`. */
  turn: string;
  from: number[];
  to: number[];
  viaNode?: number;
  viaWays: number[];
}

/** One for each profile that it binds. */
export function turnRulesOf({ tags, members }: OsmRelation): TurnRule[] {
  if (!tags.get('type')?.startsWith('restriction')) return [];
  const ids = (type: string, role: string): number[] =>
    members.filter((member) => member.type === type && member.role === role).map(({ id }) => id);
  return PROFILES.flatMap((profile) => {
    const found = /^(no|only)_(\w+)$/.exec(signFor(tags, profile) ?? '');
    // A ban on turning at a red light does not bar the turn.
    if (!found || found[2].endsWith('on_red')) return [];
    const ways = { from: ids('way', 'from'), to: ids('way', 'to'), viaWays: ids('way', 'via') };
    return { profile, only: found[1] === 'only', turn: found[2], viaNode: ids('node', 'via')[0], ...ways };
  });
}

function signFor(tags: Tags, profile: Profile): string | undefined {
  const vehicle = VEHICLES[profile];
  // An exception for cars does not free trucks, though a ban on cars binds them.
  const own = vehicle.modes.filter((mode) => profile === 'van' || mode !== 'motorcar');
  const excepted = tags.get('except')?.split(/\s*[;,]\s*/) ?? [];
  if (excepted.some((mode) => own.includes(mode))) return undefined;
  const onlyFor = tags.get('type')?.split(':')[1];
  if (onlyFor !== undefined && !vehicle.modes.includes(onlyFor)) return undefined;
  // A ban for some of the working day is kept all day.
  return rulings(tags, 'restriction', vehicle).find(({ value, holds }) => holds === 'always' || value !== 'none')
    ?.value;
}
