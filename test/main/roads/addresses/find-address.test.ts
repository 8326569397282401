import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  addressPart,
  afterEdit,
  findAddress,
  locateSites,
  openAddressBook,
  suggestAddresses,
} from '../../../../main/roads/addresses/index.ts';
import { editsBetween } from '../../../../main/roads/addresses/typos.ts';
import { metresOf, positionAt, Drawing } from '../drawing.ts';
import { valley } from './valley.ts';

let book;
beforeAll(async () => {
  book = await openAddressBook(await valley().build([addressPart()]));
});

describe('an address is found without a doubt', () => {
  test.each([
    ['Hauptstraße 5, 7101 Oberau', 100, 120],
    ['HAUPTSTRASSE 5 OBERAU', 100, 120],
    ['hauptstr.5, 7101', 100, 120],
    ['Haupt Str. Nr. 5, CH-7101 Oberau, Schweiz', 100, 120],
    ['5 Hauptstr, Oberau', 100, 120],
    ['Oberau, Hauptstraße 5', 100, 120],
    ['7101 Oberau Hauptst. 5', 100, 120],
    ['Hauptstraße 5\n2. Stock\nOberau', 100, 120],
    ['Hauptstraße 5/3, Oberau', 100, 120],
    ['Hauptstraße 1, Muehlbach', 6000, 120],
    ['Hauptstraße 1, Muhlbach', 6000, 120],
    ['Hauptstraße 1, Mühlbahc', 6000, 120],
    ['Hauptstraße 1, 7102', 6000, 120],
    ['Hauptstraße 12, Oberau', 300, 120],
    ['Hauptstraße 12 A, Oberau', 400, 120],
    ['Hauptstraße 12-13, Oberau', 300, 120],
    ['Hauptstraße 14 – 18, Oberau', 500, 120],
    ['Hauptstraße 16, Oberau', 500, 120],
    ['Bergstrasse 7B', 100, 420],
    ['Bergstrasse 76a', 200, 420],
    ['Bergstrasse 20', 410, 450],
    ['Bergstrasse 22', 500, 420],
    ['Bergstarsse 3', 0, 420],
    ['Bergstrase 3', 0, 420],
    ['Berrgstr. 3', 0, 420],
    ['Huber & Söhne, Bergstrasse 3', 0, 420],
    ['Hotel 2000, Bergstrasse 3', 0, 420],
    ['Bäckerei Huber Bergstrasse 3', 0, 420],
    ['Garage Mühlbach, Bergstrasse 3, Oberau (Hintereingang)', 0, 420],
    ['fuerst johann gasse 4', 0, 720],
    ['Furst-Johanng. 4', 0, 720],
    ['Fu\u0308rst-Johann-Gasse\u00a04', 0, 720],
    ['Bödaweg 2', 0, 1320],
    ['Boedaweg 2', 0, 1320],
    ['Bodaweg 4', 100, 1020],
    ['St. Luzi Pl. 1', 0, 1620],
    ['Riet 8', 0, 1920],
    ['Grenzweg 1, Oberau', 3300, 320],
    ['Bergstrasse 3, Oberau, Talgau', 0, 420],
    ['Alpegg 17', 2000, 5040],
    ['4, av. du Gal Leclerc, 06990 St Eloi', 20_000, 120],
    ['4bis Avenue General Leclerc, 6990', 20_100, 120],
    ['3 Bd Albert Ier', 20_000, 420],
    ['8 rue du 8 mai', 20_000, 720],
    ['9 quai de l’hopital, Saint-Eloi-sur-Mer, France', 20_300, 1020],
    ['12 High St, Kingsford KF1 2AB', 40_000, 120],
    ['12 high street kf12ab', 40_000, 120],
    ['Flat 3, 12 High Street', 40_000, 120],
    ['3/12 High Street', 40_000, 120],
    ['Acme Widgets 12 High Street', 40_000, 120],
    ['7 Saint Johns Rd', 40_000, 420],
    ['20 Fifth Ave', 40_000, 720],
    ['4 Mill Ln', 40_100, 1020],
    ['Bergstrasse 3, 2.OG links', 0, 420],
    // The map says Stein, and has the house next to Neudorf.
    ['Werkstr. 4, 7150 Stein an der Aue', 62_000, 120],
    ['25 quai Rainier 3, 83990 Rochebrune', 80_000, 120],
    ['Kerkstr. 6', 80_000, 420],
    ['V. Posta 2', 80_000, 720],
    ['C/ Mayor, 9', 80_000, 1020],
  ])('%j', (address, east, north) => {
    const { best, doubt } = findAddress(book, address);
    expect({ doubt, grade: best?.grade, at: best && metresOf(best) }).toEqual({ grade: 'house', at: [east, north] });
  });
});

describe('a doubtful address gets its likeliest position, and says why', () => {
  test.each([
    ['Hauptstraße 1', 'house', /street called Hauptstraße in (Oberau and Mühlbach|Mühlbach and Oberau)/],
    // Mühlbach's has no number 5 on the map, but is long enough to have one.
    ['Hauptstraße 5', 'house', /street called Hauptstraße in Oberau and Mühlbach/],
    ['Hauptstraße 5, Mühlbach', 'street', /no number 5/],
    ['Hauptstraße 12b, Oberau', 'house', /no number 12b/],
    ['Hauptstraße 15, Oberau', 'street', /no number 15/],
    ['Bergstrasse, 7101 Oberau', 'street', /no house number/],
    ['Bodaweg 2', 'house', /may be Bodaweg or Bödaweg/],
    ['Bodaweg 6', 'house', /may be Bödaweg or Bodaweg/],
    ['Lundenweg 1', 'house', /may be L.ndenweg or L.ndenweg|no street “Lundenweg”/],
    ['Burgstrasse 3', 'house', /no street “Burgstrasse”/],
    ['Alte Bergstrasse 3', 'house', /does not know “Alte”/],
    ['12 High Street North', 'house', /does not know “North”/],
    ['12 High St N, Kingsford', 'house', /does not know “N”/],
    ['Bergstrasse 3, Unterberg', 'house', /does not know “Unterberg”/],
    // A district is often named for a town that the extract does not reach.
    ['Bergstrasse 3, Talgau', 'house', /does not know “Talgau”/],
    ['Johanngasse 4', 'house', /most alike is Fürst-Johann-Gasse 4/],
    // The boundary decides, though Mühlbach's centre is three times as near.
    ['Grenzweg 1, Mühlbach', 'house', /in Oberau, not in Mühlbach/],
    ['Bergstrasse 3, 7102 Oberau', 'house', /postcode “7102” does not fit/],
    ['Bergstrasse 3, Kingsford', 'town', /in Oberau, not in Kingsford/],
    ['Tulpenweg 3, Oberau', 'town', /no such street in Oberau/],
    ['Tulpenweg 3, 7102', 'town', /no such street in Mühlbach/],
    ['Postfach 12, 7150 Stein', 'town', /middle of Stein/],
    ['Oberau', 'town', /names no street/],
    ['Alpegg', 'town', /names no street/],
  ])('%j', (address, grade, doubt) => {
    expect(findAddress(book, address)).toMatchObject({ best: { grade }, doubt: expect.stringMatching(doubt) });
  });

  test('a missing number is put between its neighbours on that side', () => {
    expect(metresOf(findAddress(book, 'Hauptstraße 7, Oberau').best)).toEqual([150, 120]);
  });

  test('of one street in two towns, both are offered, and the nearer is taken', () => {
    const from = (at) =>
      findAddress(book, 'Hauptstraße 1', { near: positionAt(at) }).candidates.map(({ label }) => label);
    expect(from([0, 0])).toEqual(['Hauptstraße 1, 7101 Oberau', 'Hauptstraße 1, 7102 Mühlbach']);
    expect(from([7000, 0])).toEqual(['Hauptstraße 1, 7102 Mühlbach', 'Hauptstraße 1, 7101 Oberau']);
  });
});

describe('an address that is not there gets no position', () => {
  test.each([
    ...[
      'Tulpenweg 3',
      'Bergweg 3',
      'Hauptstraße 5, 10115 Berlin',
      'Bergstrasse 3, 7190 Unterberg',
      'Kerkstraat 6, 7190 Unterberg',
      '20 6th Avenue',
      '12 Kingsford Road',
      '12 High Road',
    ],
    ...['Bäckerei Riet, Tulpenweg 3', '', '12', '---', '__proto__ constructor 1', 'weg '.repeat(500)],
  ])('%j', (address) => {
    const { best, doubt } = findAddress(book, address);
    expect({ best, doubt }).toEqual({ doubt: expect.stringMatching(/\.$/) });
  });

  test('on a map without addresses', async () => {
    const bare = new Drawing();
    bare.way(
      [
        [0, 0],
        [100, 100],
      ],
      { highway: 'residential' },
    );
    const empty = await openAddressBook(await bare.build([addressPart()]));
    expect(findAddress(empty, 'Bergstrasse 3')).toEqual({ doubt: 'This address is not on the map.', candidates: [] });
  });
});

test('any text gives a sure house or a doubt', () => {
  const word = fc.constantFrom(...'Hauptstr. Berg strasse Oberau 7101 5 12a - / , ( St de Rue 1er N'.split(' '));
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.array(word).map((words) => words.join(' ')),
  );
  fc.assert(
    fc.property(text, (address) => {
      suggestAddresses(book, address);
      const { best, doubt } = findAddress(book, address);
      return doubt !== undefined || best.grade === 'house';
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('typos are counted as edits', () => {
  const pairs = [
    ['berg', 'berg'],
    ['berg', 'breg'],
    ['berg', 'burg'],
    ['berg', 'brg'],
    ['berg', 'ebrgs'],
    ['berg', 'tal'],
  ];
  expect(pairs.map(([a, b]) => editsBetween(a, b, 2))).toEqual([0, 1, 1, 1, 2, 3]);
});

test.each([
  ['bergs', 'Bergstrasse, Oberau'],
  ['3 berg', 'Bergstrasse 3, 7101 Oberau'],
  ['lecl', 'Avenue du Général Leclerc, Saint-Éloi-sur-Mer'],
  ['Hauptstr 1, Mü', 'Hauptstraße 1, 7102 Mühlbach'],
  ['12 High S', '12 High Street, Kingsford KF1 2AB'],
  ['kingsf', 'Kingsford'],
])('half-typed, %j suggests %j', (text, label) => {
  expect(suggestAddresses(book, text)[0]?.label).toBe(label);
});

describe('sites', () => {
  const locate = async (site) => (await locateSites(book, [{ id: 'A', ...site }]))[0];

  test('those with a position, or without an address, are left as they are', async () => {
    const sites = [
      { id: 'A', address: 'Bergstrasse 3', lat: 1, lon: 2 },
      { id: 'B' },
      { id: 'C', address: 'Im Riet 8', x: 0, y: 0 },
    ];
    expect(await locateSites(book, sites)).toEqual(sites);
  });

  test('the sure ones decide between two towns, and the doubt stays', async () => {
    for (const [other, east] of [
      ['Hauptstraße 2, 7102', 6000],
      ['Im Riet 8', 0],
    ]) {
      const [site] = await locateSites(book, [
        { id: 'A', address: 'Hauptstraße 1' },
        { id: 'B', address: other },
      ]);
      expect([metresOf(site), site.located.candidates.length]).toEqual([[east, 120], 2]);
    }
  });

  test('a site’s own name may stand before its street', async () => {
    expect((await locate({ name: 'Huber', address: 'Huber Bergstrasse 3' })).located.doubt).toBeUndefined();
    expect((await locate({ name: 'Meier', address: 'Huber Bergstrasse 3' })).located.doubt).toMatch(/“Huber”/);
  });

  test('a position that was looked up goes with its address', async () => {
    const site = await locate({ address: 'Bergstrasse 3' });
    expect(metresOf(await locate({ ...site, address: 'Im Riet 8' }))).toEqual([0, 1920]);
    expect(await locate({ ...site, address: 'Tulpenweg 3' })).not.toHaveProperty('lat');
  });

  test('a pin set by hand stays, and is questioned only if a new address is elsewhere', async () => {
    const site = {
      id: 'A',
      address: 'Bergstr 3',
      ...positionAt([30, 450]),
      located: { address: 'Bergstr 3', by: 'hand' },
    };
    expect(await locate(site)).toEqual(site);
    const [tidied, moved] = await Promise.all(
      ['Bergstrasse 3', 'Im Riet 8'].map((address) => locate({ ...site, address })),
    );
    expect([metresOf(tidied), tidied.located.doubt]).toEqual([[30, 450], undefined]);
    expect([metresOf(moved), moved.located.doubt]).toEqual([[30, 450], expect.stringMatching(/address has changed/)]);
  });

  test('typed coordinates end a doubt, and old ones under a new address raise one', async () => {
    const doubted = await locate({ address: 'Hauptstraße 1' });
    expect(afterEdit(doubted, { ...doubted, lat: 1 })).not.toHaveProperty('located');
    const given = { id: 'A', address: 'Bergstrasse 3', ...positionAt([0, 420]) };
    expect((await locate(afterEdit(given, { ...given, address: 'Im Riet 8' }))).located.doubt).toMatch(
      /address has changed/,
    );
  });
});
