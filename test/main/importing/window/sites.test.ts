/** Lists of sites, and how rows find their site. */
import { describe, expect, test } from 'vitest';
import { mergeSites } from '../../../../main/depot/merge-sites.ts';
import { causesOf, openDepot, TODAY } from '../depot.ts';

const SITES = [
  'cust no;name;address;lat;lon',
  '0071;Bäckerei Süd;Landstrasse 3;47.141;9.5215',
  '0072;Kiosk;Am Weg 1;47.15;9.52',
  '0073;Kiosk;Im Feld 9;47.17;9.51',
];

async function withSites() {
  const depot = openDepot();
  await depot.take(SITES, { list: 'sites' });
  const numberOf = ({ delivery }) => depot.all('sites').find(({ id }) => id === delivery.site).customerNo ?? 'new';
  return { ...depot, numbers: () => depot.all('orders').map(numberOf) };
}

describe('a row finds its site', () => {
  test.each([
    ['by customer number', 'cust no;kg', '0072;5', '0072'],
    ['by a number that has lost its zeros', 'Kundennr;kg', '73;5', '0073'],
    ['by a number that was given decimals', 'cust no;kg', '73.0;5', '0073'],
    ['by a number that was given a thousands mark', 'cust no;kg', '0,073;5', '0073'],
    ['by a number in full-width digits', 'cust no;kg', '００７３;5', '0073'],
    ['by a number under "customer"', 'customer;kg', '0072;5', '0072'],
    ['by its name alone', 'customer;kg', 'BAECKEREI SUED;5', '0071'],
    ['by name and address, however abbreviated', 'customer;address', 'Bäckerei Süd;3 Landstr.', '0071'],
    ['by name and a position a few metres off', 'customer;lat;lon', 'Kiosk;47.1701;9.5101', '0073'],
    ['by its address alone', 'address;kg', 'Im Feld 9;5', '0073'],
    ['not in a branch elsewhere', 'customer;address', 'Kiosk;Am Bach 4', 'new'],
    ['not in another business at the address', 'customer;address', 'Apotheke;Landstrasse 3', 'new'],
    ['not under another number', 'cust no;customer;address', '0099;Kiosk;Am Weg 1', '0099'],
  ])('%s', async (_, head, row, number) => {
    const depot = await withSites();
    expect(await depot.take([head, row], { list: 'orders', choices: { list: 'orders' } })).toMatchObject({
      questions: [],
      badRows: [],
    });
    expect(depot.numbers()).toEqual([number]);
  });

  test.each([
    ['cust no;kg', '0999;5', '2 cust no: No site has the customer number 0999'],
    ['customer;kg', 'Kiosk;5', '2 customer: Several sites are called Kiosk'],
    ['customer;kg', 'Garage;5', '2 customer: No site is called Garage'],
  ])('or else is bad: %s %s', async (head, row, cause) => {
    expect(causesOf(await (await withSites()).preview([head, row]))[0]).toContain(cause);
  });

  test('after two sites are merged, by either number', async () => {
    const depot = await withSites();
    const [, keep, drop] = depot.all('sites');
    const merging = mergeSites({ date: TODAY, today: TODAY }, keep.id, drop.id);
    depot.store.write(merging, merging.apply);
    await depot.take(['order;cust no', '1;0073']);
    expect(depot.numbers()).toEqual(['0072']);
    expect(await depot.take(SITES, { list: 'sites' })).toMatchObject({ badRows: [], changes: [] });
  });
});

describe('a near match', () => {
  const NEAR = [
    ['a slip in the name', 'customer;address', 'Bäkerei Süd;Landstrasse 3'],
    ['a longer name next door', 'customer;lat;lon', 'Bäckerei Süd AG;47.1412;9.5215'],
    ['an address with its town', 'customer;address', 'Bäckerei Süd;Landstrasse 3, 9490 Vaduz'],
    ['a number at another place', 'cust no;customer;lat;lon', '0071;Bäckerei Süd;47.2;9.5'],
  ];

  test.each(
    NEAR.flatMap((near) => [
      [...near, 0, '0071'],
      [...near, -1, 'new'],
    ]),
  )('with %s is asked once (%s, %s, option %i)', async (_, head, row, option, number) => {
    const depot = await withSites();
    const file = await depot.open([`order;${head}`, `1;${row}`, `2;${row}`], { list: 'orders' });
    const { questions } = await file.preview();
    expect(questions).toHaveLength(1);
    expect(questions[0].options[0].label).toContain('0071, Bäckerei Süd, Landstrasse 3');
    await expect(file.finish()).rejects.toThrow('A question is still open');
    await file.finish({ answers: { [questions[0].id]: questions[0].options.at(option).value } });

    expect((await depot.take([`order;${head}`, `3;${row}`])).questions).toEqual([]);
    expect(depot.numbers()).toEqual([number, number, number]);
    expect(depot.all('sites')[0]).toMatchObject({ name: 'Bäckerei Süd', address: 'Landstrasse 3', lat: 47.141 });
  });

  test('is not seen in shops that differ by their number', async () => {
    const depot = openDepot();
    await depot.take(['order,customer,lat,lon', '1,Shop 1,47.1,9.5']);
    expect((await depot.preview(['order,customer,lat,lon', '2,Shop 2,47.1,9.5'])).questions).toEqual([]);
  });
});

describe('a list of sites', () => {
  const siteFrom = async (head, cells, answers = {}) => {
    const depot = openDepot();
    await depot.take([`name;lat;lon;${head}`, `Kiosk;47.1;9.5;${cells}`], { list: 'sites', choices: { answers } });
    return depot.all('sites');
  };
  const [MORNING, SPLIT] = [
    [['08:00', '12:00']],
    [
      ['07:00', '12:00'],
      ['13:30', '17:00'],
    ],
  ];
  const WEEK = [SPLIT, SPLIT, SPLIT, SPLIT, SPLIT, MORNING, 'closed'];

  test.each([
    ['Mon-Fri;Sat', '07:00-12:00 / 13:30-17:00;8-12'],
    ['Öffnungszeiten Mo–Fr;Sa;So', '7-12 und 13.30-17;8-12;geschlossen'],
    ['Mon-Fri;Sat;Sun', '7-12 / 13:30-17;8-12;Closed.'],
    ['Mon-Fri;Sat;Sun', '7-12 / 13:30-17;8-12;ｃｌｏｓｅｄ'],
    ['lun à ven;sam from;sam to', '7h-12h / 13h30-17h;8:00;12:00'],
    ['opening hours', '"Mo-Fr 07:00-12:00, 13:30-17:00; Sa 08:00-12:00; Su closed"'],
  ])('has hours by weekday under %s', async (head, cells) => {
    expect((await siteFrom(head, cells))[0].week).toEqual(WEEK);
  });

  test.each(['Mon Fri', 'mon_fri', 'MonFri'])('is asked whether %s is two days or five', async (header) => {
    const weekIf = async (days) => (await siteFrom(header, '8-12', days && { 'weekdays :monfri': days }))[0].week;
    await expect(weekIf(undefined)).rejects.toThrow(`Which days are "${header}"?`);
    expect(await weekIf('Mon-Fri')).toEqual([...Array(5).fill(MORNING), 'closed', 'closed']);
    expect(await weekIf('Mon, Fri')).toEqual([MORNING, 'closed', 'closed', 'closed', MORNING, 'closed', 'closed']);
  });

  test('is asked what an empty weekday means', async () => {
    await expect(siteFrom('Mon;Tue-Sun', ';8-12')).rejects.toThrow('What does an empty cell under a weekday mean');
    expect((await siteFrom('Mon;Tue-Sun', ';8-12', { 'empty weekday': 'closed' }))[0].week[0]).toBe('closed');
    expect((await siteFrom('Mon;Tue-Sun', ';8-12', { 'empty weekday': 'usual' }))[0].week[0]).toBeNull();
  });

  test('every column reaches its field', async () => {
    const [site, layBy] = await siteFrom(
      'no;phone;opens;closes;closed;docks;set-up (min);one visit;finish inside;access;tags;notes;fact: floor;' +
        'window;unload min;order tags;allowed vehicles;hand-over at;hand-over lat;hand-over lon;hand-over time',
      '007;0235;7:00;18:00;24.12.2027 - 26.12.2027, 31.12.2027;2;3;yes;ja;Van only;school;Ring;-1;8-12;10;cold;Van 1;Lay-by;47.15;9.51;15',
    );
    expect(site).toEqual({
      id: site.id,
      customerNo: '007',
      name: 'Kiosk',
      lat: 47.1,
      lon: 9.5,
      phone: '0235',
      open: [['07:00', '18:00']],
      closed: [{ from: '2027-12-24', until: '2027-12-26' }, { from: '2027-12-31' }],
      docks: 2,
      setupSeconds: 180,
      oneVisit: true,
      finishInside: true,
      needs: ['van only'],
      tags: ['school'],
      notes: 'Ring',
      facts: { floor: -1 },
      defaults: {
        windows: MORNING,
        seconds: 600,
        tags: ['cold'],
        vehicles: ['Van 1'],
        via: { site: layBy.id, mode: 'meet', seconds: 900 },
      },
    });
  });

  test('names a number or a site that it has twice', async () => {
    const preview = await openDepot().preview([...SITES, '0071;Other;;47.1;9.5', ';Kiosk;Am Weg 1;47.15;9.52'], {
      list: 'sites',
    });
    expect(causesOf(preview)).toEqual([
      expect.stringMatching(/^5 cust no: .* row 2/),
      expect.stringMatching(/^6 name: .* row 3/),
    ]);
  });
});

describe('positions', () => {
  test('a whole file that is swapped is shown up by the sites already there', async () => {
    const depot = await withSites();
    const lines = ['order;customer;lat;lon', '1;A;9.5;47.1', '2;B;9.5;47.2', '3;C;9.6;47.1'];
    expect((await depot.preview(lines)).questions).toMatchObject([{ id: 'swapped' }]);
    await depot.take(lines, { choices: { answers: { swapped: 'yes' } } });
    expect(depot.all('sites').at(-1)).toMatchObject({ lat: 47.1, lon: 9.6 });
  });

  test('a swapped row and a far one each have a remedy, and the far one is not doubted again', async () => {
    const depot = await withSites();
    const lines = ['order;customer;lat;lon', '1;A;9.5;47.1', '2;B;52.1;9.5'];
    const [swapped, far] = (await depot.preview(lines)).badRows;
    const mends = swapped.remedy.cells.map((cell) => ({ row: swapped.row, ...cell }));
    await depot.take(lines, { choices: { mends, answers: { [far.remedy.answer.id]: far.remedy.answer.value } } });
    expect(depot.all('sites').slice(3)).toMatchObject([{ lat: 47.1, lon: 9.5 }, { lat: 52.1 }]);
    expect((await depot.preview([lines[0], '3;B;52.1;9.5'])).badRows).toEqual([]);
  });

  test('a row with only an address makes a site without a position, and its order is set aside', async () => {
    const depot = openDepot();
    const file = await depot.open(['order;customer;Strasse;PLZ;Ort', '1;Kiosk;Am Weg 1;9490;Vaduz']);
    expect(await file.finish()).toMatchObject({ doubtfulSites: 1, badRowCount: 0 });
    expect(depot.all('sites')).toEqual([{ id: expect.any(String), name: 'Kiosk', address: 'Am Weg 1, 9490 Vaduz' }]);
    expect(depot.store.day(TODAY).aside).toMatchObject([{ cause: 'position' }]);
  });
});
