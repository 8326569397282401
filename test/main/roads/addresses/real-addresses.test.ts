/** Real extracts, with their own addresses typed carelessly, and with those of other places. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeEach, expect, test } from 'vitest';
import { addressPart, findAddress, locateSites, openAddressBook } from '../../../../main/roads/addresses/index.ts';
import { metresApart, middleOf } from '../../../../main/roads/addresses/metres.ts';
import { buildMap } from '../../../../main/roads/build-map.ts';
import { SHARED } from '../../../../scripts/bench/shared.ts';
import { pick, seeded } from '../../../../scripts/sample/random.ts';

beforeEach(({ skip }) => skip(!existsSync(SHARED), '../shared is absent'));

const EXTRACTS = ['liechtenstein.osm.pbf', 'monaco.osm.pbf', 'krems.osm.gz'];
const opened = new Map();

/** The book, and each address as the extract's tags give it. */
async function open(extract) {
  if (opened.has(extract)) return opened.get(extract);
  const houses = [];
  function note(tags, at) {
    const [street, number, postcode, city] = ['street', 'housenumber', 'postcode', 'city'].map((key) =>
      tags.get(`addr:${key}`),
    );
    if (street && number) houses.push({ street, number: number.split(',')[0], postcode, city, ...at() });
  }
  const witness = {
    effort: 0,
    node: ({ tags, lat, lon }) => note(tags, () => ({ lat, lon })),
    way: ({ tags, lats, lons }) =>
      note(tags, () => middleOf(lats.slice(1).map((lat, at) => ({ lat, lon: lons[at + 1] })))),
    finish() {},
  };
  const book = await openAddressBook(await buildMap(join(SHARED, 'maps', extract), [addressPart(), witness]));
  return opened.set(extract, { book, houses }).get(extract);
}

function typo(random, text) {
  const at = 1 + Math.floor(random() * (text.length - 2));
  if (!/^\p{L}\p{L}/u.test(text.slice(at))) return text;
  const [a, b] = [text[at], text[at + 1]];
  return text.slice(0, at) + pick(random, [b + a, b, a + a + b, pick(random, [...'aeinrst']) + b]) + text.slice(at + 2);
}

function mangled(random, { street, number, postcode = '', city = '' }) {
  const sometimes = (share, change) => (street = random() < share ? change(street) : street);
  sometimes(0.25, (text) => typo(random, text));
  sometimes(0.4, (text) =>
    text
      .replace(/(s)tra(ss|ß)e$/i, '$1tr.')
      .replace(/^Avenue/, 'Av.')
      .replace(/^Boulevard/, 'Bd'),
  );
  sometimes(0.2, (text) => text.replace(/[äöü]/g, (letter) => `${letter.normalize('NFD')[0]}e`));
  sometimes(0.3, (text) => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss'));
  sometimes(0.3, (text) => text.replaceAll('-', ' '));
  const line = pick(random, [`${street} ${number}`, `${number} ${street}`, `${number}, ${street}`]);
  const town = pick(random, ['', postcode, city, `${postcode} ${city}`]).trim();
  const text =
    [random() < 0.15 && 'Muster & Co', line].filter(Boolean).join(', ') + (town && pick(random, [', ', ' ']) + town);
  return pick(random, [text, text.toUpperCase(), text.toLowerCase()]);
}

test('Liechtenstein’s orders are found within 50 m, or else with a doubt', async () => {
  const rows = (name) =>
    Papa.parse(readFileSync(join(SHARED, 'imports', name), 'utf8'), { header: true, skipEmptyLines: true }).data;
  const truth = new Map(
    rows('liechtenstein-positions.csv').map(({ order, lat, lon }) => [order, { lat: +lat, lon: +lon }]),
  );
  const sites = rows('liechtenstein-orders.csv').map(({ order, address, lat, lon }) => ({
    id: order,
    address,
    ...(lat && { lat: +lat, lon: +lon }),
  }));
  const located = (await locateSites((await open(EXTRACTS[0])).book, sites)).filter((site) => site.located);
  const off = located.filter((site) => !(metresApart(site, truth.get(site.id)) <= 50));
  expect(located).toHaveLength(80);
  expect(off.length).toBeLessThanOrEqual(4);
  expect(off.filter((site) => !site.located.doubt)).toEqual([]);
});

test.each(EXTRACTS)(
  '%s: of its own addresses, mangled, 95 in 100 are found and none is silently wrong',
  async (extract) => {
    const { book, houses } = await open(extract);
    const random = seeded(5);
    const trials = Array.from({ length: 1000 }, () => {
      const house = pick(random, houses);
      const address = mangled(random, house);
      const { best, doubt } = findAddress(book, address);
      return { address, house, doubt, label: best?.label, metres: best ? metresApart(best, house) : Infinity };
    });
    expect(trials.filter(({ metres, doubt }) => metres > 50 && !doubt)).toEqual([]);
    expect(trials.filter(({ metres }) => metres <= 50).length).toBeGreaterThanOrEqual(950);
    // A doubt about everything would pass the lines above, and be of no use.
    expect(trials.filter(({ doubt }) => doubt).length).toBeLessThan(250);
  },
);

test.each(EXTRACTS)(
  '%s: no address from another place, and no unknown number, is found without a doubt',
  async (extract) => {
    const { book, houses } = await open(extract);
    const elsewhere = await Promise.all(EXTRACTS.filter((other) => other !== extract).map(open));
    const random = seeded(6);
    const absent = [
      ...elsewhere
        .flatMap((other) => other.houses)
        .map(({ street, number, city }) => `${street} ${number}, ${city ?? ''}`),
      ...houses.map(({ street }) => `${street} ${900 + Math.floor(random() * 99)}`),
      ...houses.map(
        ({ street, number }) => `${street} ${number}, ${pick(random, ['Hamburg', '20095 Hamburg', '20095'])}`,
      ),
      ...houses.map(({ street, number }) => `Hintere ${street} ${number}`),
    ];
    expect(absent.filter((address) => !findAddress(book, address).doubt)).toEqual([]);
  },
);
