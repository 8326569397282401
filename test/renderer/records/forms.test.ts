import { expect, test } from 'vitest';
import { driverListing } from '../../../renderer/fleet/driver-listing.ts';
import { vehicleListing } from '../../../renderer/fleet/vehicle-listing.ts';
import { orderListing } from '../../../renderer/orders/order-listing.ts';
import { standingListing } from '../../../renderer/orders/standing-listing.ts';
import { changesOf } from '../../../renderer/records/listing.ts';
import { tableEdit } from '../../../renderer/records/table-edits.ts';
import { siteListing } from '../../../renderer/sites/site-listing.ts';
import { createDraft } from '../../../renderer/ui/forms/draft.ts';
import { reference } from '../../../renderer/ui/forms/references.ts';
import { listsWith, typeInto } from './lists.ts';

const lists = listsWith();
const vehicles = vehicleListing(lists);
const [van, truck] = lists.depot.vehicles;

test('one form makes several vehicles, and passes over names in use', () => {
  const { row } = typeInto(vehicles, vehicles.adding.blank(), { Name: 'Truck', 'How many': '3', Kg: '12 t' });
  const made = vehicles.adding.complete([row]).map(({ id, capacity, copies }) => [id, capacity.kg, copies]);
  expect(made).toEqual(['Truck 1', 'Truck 3', 'Truck 4'].map((id) => [id, 12_000, undefined]));
});

test('several drivers made at once take one free vehicle each', () => {
  const fleet = [van, truck, { id: 'w', start: 'd' }];
  const drivers = driverListing(listsWith({ vehicles: fleet }));
  const made = drivers.adding.complete([{ id: '', name: 'Driver', copies: 3, vehicle: 'v' }]);
  expect(made.map(({ vehicle }) => vehicle)).toEqual(['v', 'w', undefined]);
});

test('a part of a setting asks for the rest, and emptying it all removes the setting', () => {
  const { row, mistakes } = typeInto(vehicles, van, { 'Places in all': '20' });
  expect(mistakes).toEqual({ 'Walls between': 'Fill this in.', 'Walls move in steps of': 'Fill this in.' });
  expect(typeInto(vehicles, row, { 'Places in all': '' }).row).toEqual(van);
});

test('a time for each pallet is for all goods in pallets, and unknown goods are a mistake', () => {
  const rates = (text) => typeInto(vehicles, van, { 'More loading time': text });
  expect(rates('1 for each pallet').row.loadSecondsPer).toEqual({ frozen: 60, dry: 60 });
  expect(rates('1 for each frozn').mistakes['More loading time']).toBe(
    'No goods are called “frozn”. Use kg, frozen, dry.',
  );
});

test('goods that have no field yet are typed with their name', () => {
  const holds = (text) => typeInto(vehicles, van, { 'Other goods': text });
  expect(holds('110 crates, 1,5 t; 2 pallets dry').row.capacity).toEqual({ crates: 110, kg: 1500, dry: 2 });
  expect(holds('4 pallets').mistakes['Other goods']).toBe('Say what “4 pallets” is of, like 4 frozen.');
});

test('a name such as __proto__ is only text', () => {
  const { row } = typeInto(vehicles, van, { 'Other facts': '__proto__ = 1' });
  expect(JSON.stringify(row.facts)).toBe('{"__proto__":1}');
});

test('two records of one name are told apart by their ids', () => {
  const sites = [
    { id: '1', name: 'Kiosk' },
    { id: '2', name: 'kiosk' },
    { id: '3', name: 'Café' },
  ];
  const kind = reference('site', () => sites);
  expect(['1', '3'].map(kind.show)).toEqual(['Kiosk (1)', 'Café']);
  expect(['kiosk (2)', 'CAFE', '1'].map(kind.read)).toEqual(['2', '3', '1']);
  expect(() => kind.read('Kiosk')).toThrow('More than one site is called “Kiosk”');
});

test('a site on offer shows its number, but not an id that an import has made', () => {
  const sites = [
    { id: 'kiosk-b759111e4d', name: 'Kiosk', address: 'Au 1' },
    { id: 'mill-0a1b2c3d4e', name: 'Mill', customerNo: '0012' },
    { id: 'S7', name: 'Café' },
  ];
  const options = reference('site', () => sites).options();
  expect(options.map(({ detail }) => detail)).toEqual(['Au 1', '0012', 'S7']);
});

test('a form on several records changes only what is typed', () => {
  const draft = createDraft(() => vehicles.fields, [{ ...van, maxTrips: 2, shift: [18_000, '9:00'] }, truck]);
  const trips = draft.fields.find(({ key }) => key === 'maxTrips');
  expect([draft.text(trips), draft.placeholder(trips), draft.fields.some(({ key }) => key === 'name')]).toEqual([
    '',
    'Various',
    false,
  ]);
  draft.type('loadSeconds', '10');
  expect(draft.finish()).toEqual([
    { ...van, maxTrips: 2, shift: [18_000, '9:00'], loadSeconds: 600 },
    { ...truck, loadSeconds: 600 },
  ]);
});

test('a refusal is shown at the field that edits its place, or else below the form', () => {
  const draft = createDraft(() => vehicles.fields, [van]);
  draft.refuse([
    { path: ['breaks', 0, 'window'], message: 'Too late.' },
    { path: [], message: 'No room.' },
  ]);
  expect([draft.fields.filter(draft.mistake).map(({ key }) => key), draft.remarks]).toEqual([['breaks'], ['No room.']]);
});

test('a new order is shaped like most of the day’s', () => {
  const jobs = ['s', 'l', 'x'].map((site) => ({ id: site, pickup: { site }, delivery: { site: 'd' } }));
  expect(orderListing(listsWith({}, jobs)).adding.blank()).toEqual({
    id: '',
    pickup: { site: '' },
    delivery: { site: 'd' },
  });
});

test('a standing order’s odd day leaves the other days as they were, and an empty day has no order', () => {
  const standing = standingListing(lists);
  const { row } = typeInto(
    standing,
    { id: 'S', delivery: { site: 's' } },
    { 'Kg every day': '5', 'Kg Sat': '9', 'Kg Sun': '' },
  );
  expect(row).toEqual({ id: 'S', delivery: { site: 's' }, week: [...Array(5).fill({ kg: 5 }), { kg: 9 }, null] });
});

test('the length of a meeting is stored with the site where it is held', () => {
  const sites = siteListing(lists);
  const { row } = typeInto(sites, lists.depot.sites[1], { 'Hand over at': 'lay-by', 'A meeting lasts': '15' });
  expect(changesOf(sites, lists, { edited: [row] })[0].put).toEqual([
    { id: 's', name: 'Shop, North', defaults: { via: { site: 'l', mode: 'meet' } } },
    { id: 'l', name: 'Lay-by', setupSeconds: 900 },
  ]);
});

test('pasted rows name each mistake by row and column', () => {
  const typing = [{ row: van, texts: new Map([['shift', '8:75-9']]) }, { texts: new Map([['maxTrips', '2']]) }];
  expect(tableEdit(vehicles, [van], typing).mistakes).toEqual([
    'Van, Shift: “8:75” is not a time. Type one like 08:45.',
    'New row 1, Name: Fill this in.',
  ]);
});

test('leaving a field shows how its text was read, and loses none of it', () => {
  const draft = createDraft(() => vehicles.fields, [van]);
  const left = (key, text) => {
    const field = draft.fields.find((each) => each.key === key);
    draft.type(key, text);
    draft.leave(field);
    return draft.text(field);
  };
  expect([left('shift', '9-5'), left('capacity', '9 crates; 1 t'), left('startAt', 'soon')]).toEqual([
    '09:00–17:00',
    '9 crates, 1000 kg',
    'soon',
  ]);
});

test('emptying a standing order’s only day does not make it a daily call', () => {
  const mondays = { id: 'S', delivery: { site: 's' }, week: [{ kg: 1 }, ...Array(6).fill(null)] };
  expect(typeInto(standingListing(lists), mondays, { 'Kg Mon': '' }).row.week).toEqual(Array(7).fill(null));
});
