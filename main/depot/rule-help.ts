/** What the expression editor offers. */
import type { FactOwner, RuleHelp } from '../api.ts';
import type { Reader } from '../store/reader.ts';
import { historyFacts } from './day/history.ts';
import { cashExpression, overtimeExpression } from './day/rules.ts';
import { commoditiesInUse } from './views.ts';
import { readRecords } from './write.ts';

type Field = RuleHelp['fields'][number];

const fields = (each: Field['each'], meanings: Record<string, string>): Field[] =>
  Object.entries(meanings).map(([text, meaning]) => ({ text, meaning, ...(each && { each }) }));

const FIELDS = [
  ...fields(undefined, {
    'vehicle.id': 'The vehicle’s id',
    'vehicle.tags': 'The tags of the vehicle and its driver, as in "heavy" in vehicle.tags',
  }),
  ...fields('assignment', {
    'order.id': 'The order’s id',
    'order.tags': 'The order’s tags',
    'order.sites': 'The sites of its pickup and delivery, each with id, tags and facts',
  }),
  ...fields('route', {
    'route.start': 'When the route starts, to compare with at("06:00")',
    'route.end': 'When the route ends',
    'route.seconds': 'How long it lasts, in seconds',
    'route.overtimeSeconds': 'How much of that is overtime',
    'route.metres': 'How far it goes, in metres',
    'route.trips': 'How many trips it has',
    'route.orders': 'Its orders, each with id, tags, facts, quantity and sites',
    'route.stops': 'Its working stops, each with type, site, start and end',
  }),
];

const FUNCTIONS = [
  ...fields('route', {
    'at("09:30")': 'A time of day',
    'size(route.orders)': 'How many a list holds',
    'sum(route.orders.map(o, 1))': 'Adds a number for each order',
    'route.orders.all(o, true)': 'Whether something is true of every order',
    'route.stops.exists(s, true)': 'Whether something is true of any stop',
  }),
  ...fields(undefined, { 'has(vehicle.facts.driver)': 'Whether a fact is there' }),
];

const member = (name: string): string => (/^[A-Za-z_]\w*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`);

export function ruleHelp(reader: Reader, date: string): RuleHelp {
  const defined = [...readRecords(reader, date, 'facts').values()];
  const factsOf = (
    on: FactOwner,
    list: 'vehicles' | 'drivers' | 'orders' | 'sites',
    given: [string, string][] = [],
  ): [string, string][] => {
    const meanings = new Map(given);
    for (const { facts = {} } of readRecords(reader, date, list).values()) {
      for (const name of Object.keys(facts)) if (!meanings.has(name)) meanings.set(name, `A fact of the ${on}`);
    }
    for (const fact of defined.filter((it) => it.on === on))
      meanings.set(fact.name, fact.label || `A fact of the ${on}`);
    return [...meanings].map(([name, meaning]) => [`facts${member(name)}`, meaning]);
  };
  const kinds = [...readRecords(reader, date, 'vehicles').values()].flatMap(({ tags = [] }) => tags);
  const ofHistory = historyFacts(kinds).map(({ name, label = '' }): [string, string] => [name, label]);
  const ofVehicle = new Map([
    ...factsOf('vehicle', 'vehicles'),
    ...factsOf('driver', 'drivers', [['driver', 'The id of the day’s driver, if one is paired'], ...ofHistory]),
  ]);
  const ofOrder = [
    ...[...commoditiesInUse(reader, date).keys()].map((name) => [`quantity${member(name)}`, `The order’s ${name}`]),
    ...factsOf('order', 'orders', [['cash', 'The cash to collect, if there is any']]),
  ];
  const ofSite = factsOf('site', 'sites');
  const [driver = 'Anna'] = readRecords(reader, date, 'drivers').keys();
  return {
    fields: [
      ...FIELDS,
      ...[...ofVehicle].map(([text, meaning]) => ({ text: `vehicle.${text}`, meaning })),
      ...ofOrder.flatMap(([text, meaning]): Field[] => [
        { text: `order.${text}`, meaning, each: 'assignment' },
        { text: `route.orders.map(o, o.${text})`, meaning: `${meaning}, for each order`, each: 'route' },
      ]),
      ...ofSite.flatMap(([text, meaning]): Field[] => [
        { text: `order.sites.map(s, s.${text})`, meaning: `${meaning}, for each site`, each: 'assignment' },
        { text: `route.stops.map(s, s.site.${text})`, meaning: `${meaning}, for each stop`, each: 'route' },
      ]),
      ...FUNCTIONS,
    ],
    templates: [
      { name: 'Overtime only when rested', each: 'route', require: overtimeExpression(5, 6) },
      { name: 'Cash limit', each: 'route', require: cashExpression(1000) },
      {
        name: 'Preferred driver',
        each: 'assignment',
        require: `!("regular" in order.tags) || (has(vehicle.facts.driver) && vehicle.facts.driver == ${JSON.stringify(driver)})`,
        penalty: 25,
      },
      { name: 'Back by a set time', each: 'route', require: 'route.end <= at("15:00")' },
      { name: 'No route for a few orders', each: 'route', require: 'size(route.orders) >= 3' },
    ],
  };
}
