import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { findAddress, openAddressBook } from '../../main/roads/addresses/index.ts';
import { metresApart } from '../../main/roads/addresses/metres.ts';
import { buildMap } from '../../main/roads/build-map.ts';
import { mapParts } from '../../main/roads/map-parts.ts';
import { MAP_SPEEDS } from '../../main/roads/profiles.ts';
import { RoadMap } from '../../main/roads/road-map.ts';
import { RoadTravel } from '../../main/roads/road-travel.ts';
import { makeSampleMap } from '../../scripts/make-sample.ts';
import { check, readProblem, solve } from '../../solver/index.ts';

const resource = (name) => fileURLToPath(new URL(`../../resources/sample/${name}`, import.meta.url));
const sample = readProblem(JSON.parse(readFileSync(resource('problem.json'), 'utf8')));

let map, roads;
beforeAll(async () => {
  map = await buildMap(resource('town.osm.gz'), mapParts());
  roads = new RoadMap(map);
});

test('the sample’s map is what its script makes', () => {
  expect(gunzipSync(readFileSync(resource('town.osm.gz'))).toString() === makeSampleMap()).toBe(true);
});

test('every site is on a road, and every building is found by its address', async () => {
  const book = await openAddressBook(map);
  expect(sample.sites.filter((site) => roads.flag(site))).toEqual([]);
  const lost = sample.sites.filter((site) => {
    const { best, doubt } = findAddress(book, site.address);
    return doubt || metresApart(best, site) > 5;
  });
  expect(lost.map(({ id }) => id)).toEqual(['layby']);
});

test('one-way streets make some ways back longer, and a weak bridge sends trucks round', () => {
  const { sites } = sample;
  const [van, truck] = ['van', 'truck'].map((profile) => roads.table(profile, sites, sites).metres);
  const back = (leg) => (leg % sites.length) * sites.length + Math.floor(leg / sites.length);
  expect(van.some((metres, leg) => metres > van[back(leg)] + 150)).toBe(true);
  const toDunmarsh = sites.findIndex(({ id }) => id === 'cash-and-carry');
  expect(truck[toDunmarsh]).toBeGreaterThan(van[toDunmarsh] + 500);
});

test('on its roads the whole day is planned, with overtime for rested drivers only', async () => {
  const problem = new RoadTravel(roads).addTo(sample, MAP_SPEEDS);
  const plan = await solve(problem, { iterations: 1500, seed: 1 });
  expect({ unassigned: plan.unassigned, faults: check(problem, plan).faults }).toEqual({ unassigned: [], faults: [] });
  const onOvertime = plan.routes.filter(({ seconds }) => seconds > 6 * 3600).map(({ vehicle }) => vehicle);
  expect(onOvertime).not.toEqual([]);
  expect(onOvertime.filter((vehicle) => ['Truck 2', 'Truck 3'].includes(vehicle))).toEqual([]);
});
