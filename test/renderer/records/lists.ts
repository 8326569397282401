import { enter } from '../../../renderer/ui/forms/entry.ts';

/** A small depot, as the pages hold it. */
export function listsWith(depot = {}, orders = []) {
  const sites = depot.sites ?? [
    { id: 'd', name: 'Depot' },
    { id: 's', name: 'Shop, North' },
    { id: 'l', name: 'Lay-by' },
  ];
  return {
    depot: {
      sites,
      vehicles: [
        { id: 'v', name: 'Van', start: 'd' },
        { id: 't', name: 'Truck 2', start: 'd' },
      ],
      drivers: [{ id: 'anna', name: 'Anna', vehicle: 't' }],
      rules: [],
      facts: [{ id: 'vehicle.crew', on: 'vehicle', name: 'crew', default: 1 }],
      standingOrders: [],
      standingRoutes: [],
      settings: {
        commodities: [{ id: 'kg' }, { id: 'frozen', unit: 'pallets' }, { id: 'dry', unit: 'pallets' }],
        serviceSeconds: 0,
      },
      ...depot,
    },
    day: { date: '2027-01-12', orders: orders.map((record) => ({ record })), vehicles: [], drivers: [] },
    sites: () => sites,
  };
}

/** Types into the fields with these labels. Mistakes are by label too. */
export function typeInto({ fields }, base, byLabel) {
  const keyOf = (label) => fields.find((field) => field.label === label).key;
  const { row, mistakes } = enter(
    base,
    fields,
    new Map(Object.entries(byLabel).map(([label, text]) => [keyOf(label), text])),
  );
  const labelOf = (key) => fields.find((field) => field.key === key).label;
  return { row, mistakes: Object.fromEntries([...mistakes].map(([key, message]) => [labelOf(key), message])) };
}
