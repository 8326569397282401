import type { StandingRoute, STRAYING_COST } from '../../main/api.ts';
import type { Listing } from '../records/listing.ts';
import { driverKind, type Lists, siteKind, vehicleKind } from '../records/lists.ts';
import { withIds } from '../records/naming.ts';
import { onField, scheduleFields, scheduleText } from '../records/shared-fields.ts';
import { field } from '../ui/forms/field.ts';
import * as kinds from '../ui/forms/kinds.ts';
import { columnsOf } from '../ui/table/columns.ts';

const at = field<StandingRoute>;
const USUAL_SAVING: typeof STRAYING_COST = 25;
const HOLDS = kinds.choice([
  ['fixed', 'Fixed'],
  ['preferred', 'Preferred'],
  ['free', 'Free'],
]);

export function routeListing(lists: Lists): Listing<StandingRoute> {
  const vehicle = vehicleKind(lists);
  const nameOf = (route: StandingRoute): string =>
    route.name || (route.vehicle && `${vehicle.show(route.vehicle)}’s route`);
  const fields = [
    at('vehicle', 'Vehicle', vehicle, { isRequired: true, isSingle: true, get: (route) => route.vehicle || undefined }),
    at('driver', 'Follows driver', driverKind(lists), { isSingle: true, hint: 'On whichever vehicle.' }),
    at('name', 'Name', kinds.name, { span: 4, isSingle: true, fallback: nameOf }),
    at('hold', 'Holds as', HOLDS, {
      span: 4,
      isRequired: true,
      hint: 'Fixed: this vehicle, in this order. Preferred: this vehicle, unless another saves enough. Free: only to compare with.',
    }),
    at('penalty', 'A move must save', kinds.money(), {
      when: ({ hold }) => hold === 'preferred',
      fallback: () => kinds.money().show(USUAL_SAVING),
      hint: 'For each order that goes to another vehicle.',
    }),
    at('sites', 'Calls at', kinds.listOf(siteKind(lists), true), {
      span: 8,
      isRequired: true,
      isSingle: true,
      get: ({ sites }) => kinds.unlessEmpty(sites ?? []),
    }),
    { ...onField<StandingRoute>(), span: 8 },
    ...scheduleFields<StandingRoute>(lists),
  ];
  return {
    list: 'standingRoutes',
    noun: 'standing route',
    nameOf,
    fields,
    columns: columnsOf(fields, [
      { key: 'off', width: 44 },
      { key: 'name', width: 140 },
      'vehicle',
      'driver',
      { key: 'hold', width: 90 },
      { key: 'days', label: 'Days', width: 120, text: scheduleText },
      { key: 'stops', label: 'Stops', width: 60, isNumber: true, text: ({ sites }) => String(sites.length) },
      { key: 'sites', width: 480 },
    ]),
    adding: {
      blank: () => ({ id: '', vehicle: '', sites: [], hold: 'preferred' }),
      complete: (rows) => withIds(rows, lists.depot.standingRoutes, () => 'Route 1'),
    },
  };
}
