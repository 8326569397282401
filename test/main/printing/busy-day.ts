import { toSeconds } from '../../../solver/index.ts';

const stop = (type, site, start, end, more = {}) => ({
  type,
  site,
  start: toSeconds(start),
  end: toSeconds(end),
  ...more,
});

/** A day with one of everything that a run sheet shows. Its times are chosen to be easy to follow, not by a solver. */
export function busyDay() {
  const problem = {
    version: 1,
    name: 'North depot',
    date: '2027-01-12',
    sites: [
      { id: 'depot', name: 'North depot', address: '1 Depot Road', lat: 47.2, lon: 9.5, docks: 2 },
      {
        id: 'bakery',
        name: 'Bäckerei Süd',
        address: 'Am Weg 36, Vaduz',
        phone: '+423 555 0101',
        notes: 'Key in the box',
      },
      { id: 'clinic', name: 'Klinik Linde', lat: 47.1077, lon: -9.5262, phone: '0235550102' },
      { id: 'layby', name: 'Lay-by', address: 'Main Road, km 4' },
      { id: 'works', name: 'Holz, Bau & Co', address: 'Im Pardiel 32, Schaan', open: [['07:00', '17:00']] },
      { id: 'night', name: 'Nachtapotheke', address: 'Landstrasse 344, Triesen' },
    ],
    vehicles: [
      {
        id: 'truck',
        name: 'Truck 1',
        driver: 'Driver 1',
        start: 'depot',
        preload: ['02:00', '05:00'],
        partition: { commodities: ['frozen', 'dry'], total: 12, step: 2 },
      },
      { id: 'van', name: 'Van 2', driver: 'Driver 2', start: 'depot' },
      { id: 'spare', start: 'depot' },
    ],
    orders: [
      {
        id: 'A',
        notes: 'Ring twice',
        quantity: { kg: 12.5, frozen: 3 },
        maxRideSeconds: 4 * 3600,
        delivery: { site: 'bakery', windows: [['06:00', '08:00']] },
      },
      { id: 'B', quantity: { kg: 40 }, via: { site: 'layby', mode: 'meet' }, delivery: { site: 'clinic' } },
      {
        id: 'C',
        quantity: { kg: 0.1, boxes: 1 },
        maxRideSeconds: 5400,
        pickup: { site: 'clinic', windows: [['00:00', '08:00']] },
      },
      { id: 'D', quantity: { kg: 3000 }, splittable: true, delivery: { site: 'works' } },
      {
        id: 'E',
        quantity: { kg: 0.2 },
        delivery: { site: 'night', windows: [['23:00', '01:00']], late: { maxSeconds: 3600 } },
      },
      { id: 'F', quantity: { kg: 900 }, needs: ['crane'], delivery: { site: 'works' } },
    ],
  };
  const plan = {
    version: 1,
    cost: 0,
    routes: [
      {
        vehicle: 'truck',
        metres: 84_400,
        seconds: 6.5 * 3600,
        cost: 0,
        partitions: [
          { frozen: 4, dry: 8 },
          { frozen: 0, dry: 12 },
        ],
        stops: [
          stop('load', 'depot', '03:00', '03:30', { dock: 2 }),
          stop('start', 'depot', '05:30', '05:30'),
          stop('delivery', 'bakery', '06:00', '06:10', { order: 'A', arrive: toSeconds('05:45') }),
          stop('give', 'layby', '06:30', '06:45', { order: 'B' }),
          stop('delivery', 'works', '07:00', '07:30', { order: 'D', part: 1, quantity: { kg: 1750 } }),
          stop('pickup', 'clinic', '07:50', '08:00', { order: 'C' }),
          stop('load', 'depot', '09:00', '09:20', { dock: 1 }),
          stop('break', undefined, '10:00', '10:30'),
          stop('delivery', 'works', '11:00', '11:30', { order: 'D', part: 2, quantity: { kg: 1250 } }),
          stop('end', 'depot', '12:00', '12:00'),
        ],
      },
      {
        vehicle: 'van',
        metres: 9_940,
        seconds: 20 * 3600,
        cost: 0,
        stops: [
          stop('start', 'depot', '06:00', '06:00'),
          stop('load', 'depot', '06:00', '06:05', { dock: 1 }),
          stop('take', 'layby', '06:30', '06:45', { order: 'B' }),
          stop('delivery', 'clinic', '07:10', '07:15', { order: 'B' }),
          stop('delivery', 'night', '25:20', '25:30', { order: 'E' }),
          stop('end', 'depot', '26:00', '26:00'),
        ],
      },
    ],
    unassigned: [{ order: 'F', reason: 'needs', message: 'No vehicle has a crane.' }],
    violations: [
      { code: 'capacity', vehicle: 'van', order: 'B', message: 'Van 2 is 5 kg over.' },
      { code: 'shift', vehicle: 'van', message: 'Van 2 finishes 2 h after its shift.' },
    ],
  };
  return { problem, plan };
}
