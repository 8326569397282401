/** Further files, and the same one again. */
import { describe, expect, test } from 'vitest';
import { changesOf, openDepot, TODAY } from '../depot.ts';

const HEAD = 'order,customer,lat,lon,kg,from,to';
const row = (id, kg = 10, to = '10:00') => `${id},Shop ${id},47.1${id},9.5,${kg},08:00,${to}`;
const MORNING = [HEAD, row(1), row(2), row(3)];
const FLEET = ['vehicle,driver,depot,lat,lon,kg', 'Van 1,Ann,Yard,47.1,9.51,900', 'Van 2,Bob,Yard,,,900'];
const ids = (depot, list = 'orders') => depot.all(list).map(({ id }) => id);

async function morning() {
  const depot = openDepot();
  await depot.take(MORNING, { name: 'morning.csv' });
  return depot;
}

describe('the same file again', () => {
  test.each([
    ['orders', MORNING],
    ['orders without numbers', ['customer,lat,lon,kg', 'Kiosk,47.1,9.5,1', 'Kiosk,47.1,9.5,1', 'Café,47.2,9.5,2']],
    ['orders with only addresses', ['order,customer,address', '1,Kiosk,Am Weg 1', '2,Kiosk,Am Weg 1']],
    ['a fleet', FLEET],
    ['sites', ['cust no,name,lat,lon,Mon-Fri,Sat', '007,Kiosk,47.1,9.5,8-12,closed']],
    ['rounds', ['van,stop,shop,lat,lon,Mon kg,Tue kg', 'Van 1,1,Kiosk,47.1,9.5,3,4']],
    ['drivers', ['driver,phone,shift,licences', 'Ann,0123,6-14,heavy']],
  ])('of %s changes nothing, under any name, and makes no undo step', async (_, lines) => {
    const depot = openDepot();
    await depot.take(lines);
    const step = depot.store.nextStep('undo');
    for (const name of ['file.csv', 'file (1).csv']) {
      for (const replaces of [null, 'file.csv']) {
        expect((await depot.take(lines, { name, choices: { replaces } })).changes).toEqual([]);
      }
    }
    expect(depot.store.nextStep('undo')).toEqual(step);
  });

  test('an import is one undo step, with its sites and what is remembered of it', async () => {
    const depot = await morning();
    depot.store.replay('undo');
    expect([ids(depot), ids(depot, 'sites'), depot.store.nextStep('undo')]).toEqual([[], [], undefined]);
    expect(await depot.preview(MORNING)).toMatchObject({ isRemembered: false, earlier: [] });
  });
});

describe('a further file', () => {
  test('with other orders adds to the day, even under the same name', async () => {
    const depot = await morning();
    const preview = await depot.take([HEAD, row(4)], { name: 'morning.csv' });
    expect([preview.earlier, preview.replaces, changesOf(preview)]).toEqual([['morning.csv'], null, 'new 4']);
    expect(ids(depot)).toEqual(['1', '2', '3', '4']);
  });

  test('that repeats an earlier one replaces it, and shows what is new, changed and gone', async () => {
    const depot = await morning();
    await depot.take([HEAD, row(9)], { name: 'extra.csv' });
    depot.put('orders', { id: 'by phone', delivery: { site: depot.all('sites')[0].id } });
    const preview = await depot.take([HEAD, row(1), row(2, 25, '11:00'), row(4)], { name: 'morning.csv' });
    expect([preview.replaces, changesOf(preview)]).toEqual(['morning.csv', 'changed 2, new 4, gone 3']);
    expect(preview.changes[0].detail).toBe('kg: 10 → 25; window: 08:00–10:00 → 08:00–11:00');
    expect(ids(depot)).toEqual(['1', '2', '9', 'by phone', '4']);
  });

  test('takes nothing away when it is told to add', async () => {
    const depot = await morning();
    await depot.take([HEAD, row(1), row(2, 25)], { name: 'morning.csv', choices: { replaces: null } });
    expect(depot.all('orders').map(({ quantity }) => quantity.kg)).toEqual([10, 25, 10]);
  });

  test('does not take an order away for having a bad row', async () => {
    const depot = await morning();
    const replacing = { choices: { replaces: 'morning.csv' } };
    expect(changesOf(await depot.take([HEAD, row(1), row(2, 'heavy')], replacing))).toBe('kept 2, gone 3');
    expect(changesOf(await depot.take([HEAD, row(1)], { choices: { replaces: 'file.csv' } }))).toBe('gone 2');
  });

  test('without order numbers adds a second order for a shop, and replaces by site', async () => {
    const depot = openDepot();
    const file = (...rows) => ['customer,lat,lon,kg', ...rows];
    await depot.take(file('Kiosk,47.1,9.5,1', 'Café,47.2,9.5,2'), { name: 'a.csv' });
    expect(changesOf(await depot.take(file('Kiosk,47.1,9.5,5'), { name: 'b.csv' }))).toBe('new Kiosk (2)');
    const replacing = await depot.take(file('Kiosk,47.1,9.5,6'), { name: 'c.csv', choices: { replaces: 'b.csv' } });
    expect(changesOf(replacing)).toBe('changed Kiosk (2)');
    expect(depot.all('orders').map(({ quantity }) => quantity.kg)).toEqual([1, 2, 6]);
  });
});

describe('corrections by hand', () => {
  test('stay, while the rest of the order follows the file; so do locks', async () => {
    const depot = await morning();
    const [first] = depot.all('orders');
    const lock = { type: 'hold', order: '1' };
    depot.put('orders', { ...first, notes: 'Ring', delivery: { ...first.delivery, windows: [['09:00', '09:30']] } });
    depot.store.write({ label: 'Lock', date: TODAY }, (it) => it.put({ list: 'locks', date: TODAY }, 'a', lock));

    const later = [HEAD, row(1, 30, '12:00'), row(2), row(3)];
    const preview = await depot.take(later);
    expect(preview.changes.map(({ detail }) => detail)).toEqual([
      'window stays 09:00–09:30 (the file has 08:00–12:00)',
      'kg: 10 → 30',
    ]);
    expect(depot.all('orders')[0]).toMatchObject({
      notes: 'Ring',
      quantity: { kg: 30 },
      delivery: { windows: [['09:00', '09:30']] },
    });
    expect([...depot.store.day(TODAY).locks.values()]).toEqual([lock]);

    await depot.take(later, { choices: { overrules: true } });
    expect(depot.all('orders')[0]).toMatchObject({ notes: 'Ring', delivery: { windows: [['08:00', '12:00']] } });
  });

  test('a cell that the file has emptied is emptied', async () => {
    const depot = await morning();
    await depot.take([HEAD, '1,Shop 1,47.11,9.5,10,,'], { choices: { replaces: null } });
    expect(depot.all('orders')[0].delivery.windows).toBeUndefined();
  });

  test('a deleted order stays deleted, unless all were', async () => {
    const depot = await morning();
    depot.remove('orders', '2');
    expect(changesOf(await depot.take(MORNING))).toBe('kept 2');
    depot.remove('orders', '1', '3');
    expect(changesOf(await depot.take(MORNING))).toBe('new 1, new 2, new 3');
  });

  test('a site keeps its corrected name and position, and is still found', async () => {
    const depot = await morning();
    const corrected = { ...depot.all('sites')[0], name: 'Corner shop', lat: 47.3, lon: 9.6 };
    depot.put('sites', corrected);
    const preview = await depot.take([HEAD, '7,Shop 1,47.11,9.5,10,,']);
    expect(preview.questions).toEqual([]);
    expect([depot.all('sites')[0], depot.all('orders')[3].delivery.site]).toEqual([corrected, corrected.id]);
  });

  test('a list of sites passes on its changes, and leaves what was set in forms', async () => {
    const depot = openDepot();
    const list = (lat, minutes) => ['cust no,name,lat,lon,unload min', `7,Kiosk,${lat},9.5,${minutes}`];
    await depot.take(list(47.1, 10), { list: 'sites' });
    const [site] = depot.all('sites');
    depot.put('sites', { ...site, oneVisit: true, defaults: { seconds: 600, tags: ['cold'] } });
    await depot.take(list(47.2, 15), { list: 'sites' });
    expect(depot.all('sites')).toEqual([
      { ...site, lat: 47.2, oneVisit: true, defaults: { seconds: 900, tags: ['cold'] } },
    ]);
  });

  test('a position from a file replaces one that was looked up, but not a pin placed by hand', async () => {
    const located = { address: 'Am Weg 1', by: 'map', grade: 'street' };
    const depot = openDepot(async (sites) => sites.map((site) => ({ ...site, lat: 47, lon: 9, located })));
    const list = (position) => [
      'cust no,name,address,lat,lon',
      `1,Kiosk,Am Weg 1,${position}`,
      `2,Café,Am Weg 1,${position}`,
    ];
    await depot.take(list(','), { list: 'sites' });
    const [kiosk, cafe] = depot.all('sites');
    expect(kiosk).toMatchObject({ lat: 47, located });
    depot.put('sites', { ...cafe, lat: 47.05, located: { ...located, by: 'hand' } });
    await depot.take(list('47.1,9.5'), { list: 'sites' });
    expect(depot.all('sites').map((it) => [it.lat, it.located?.by])).toEqual([
      [47.1, undefined],
      [47.05, 'hand'],
    ]);
  });
});

describe('a fleet', () => {
  test('gets an hourly cost, which a later file may state', async () => {
    const depot = openDepot();
    await depot.take(FLEET);
    expect(depot.all('vehicles')[0].cost.perHour).toBeGreaterThan(0);
    await depot.take([`${FLEET[0]},cost per hour`, `${FLEET[1]},42`]);
    expect(depot.all('vehicles')[0].cost).toEqual({ perHour: 42 });
  });

  test('has its drivers as records, and a new driver takes the place of the old', async () => {
    const depot = openDepot();
    await depot.take(FLEET);
    await depot.take([FLEET[0], FLEET[1], 'Van 2,Cy,Yard,,,900']);
    expect(depot.all('drivers').map(({ name, vehicle }) => [name, vehicle])).toEqual([
      ['Ann', 'Van 1'],
      ['Bob', undefined],
      ['Cy', 'Van 2'],
    ]);
    expect(depot.store.day(TODAY).vehicles.map(({ driver }) => driver)).toEqual(['Ann', 'Cy']);
  });

  test('that replaces another loses the vehicles that it lacks, unless they are needed', async () => {
    const depot = openDepot();
    await depot.take([...FLEET, 'Van 3,,Yard,,,900']);
    depot.put('standingRoutes', { id: 'north', vehicle: 'Van 3', sites: [], hold: 'free' });
    const preview = await depot.take(FLEET.slice(0, 2), { choices: { replaces: 'file.csv' } });
    expect(changesOf(preview, 'vehicle')).toBe('gone Van 2, kept Van 3');
    expect(ids(depot, 'vehicles')).toEqual(['Van 1', 'Van 3']);
  });
});
