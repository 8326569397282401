import { keyOf, vocabulary } from './words.ts';

/** `factor` of `base` make one of this unit. The base of a unit of goods is the commodity's name. */
export interface Unit {
  name: string;
  base: string;
  factor: number;
  goods: boolean;
}

export const KM_PER_MILE = 1.609344;

const measure = (base: string, factor = 1): Unit => ({ name: base, base, factor, goods: false });
const goods = (base: string, factor = 1): Unit => ({ name: base, base, factor, goods: true });

const SPELLINGS: [Unit, string][] = [
  [measure('seconds'), 's, sec, secs, second, seconds, sek, sekunden, secondes'],
  [measure('seconds', 60), 'min, mins, mn, minute, minutes, minuten'],
  [measure('seconds', 3600), 'h, hr, hrs, hour, hours, std, stunde, stunden, heure, heures'],
  [measure('metres'), 'm, metres, meters, meter'],
  [measure('metres', 1000), 'km, kilometres, kilometers, kilometer'],
  [measure('metres', 1609.344), 'mi, mile, miles'],
  [measure('kmh'), 'km/h, kph'],
  [measure('kmh', KM_PER_MILE), 'mph'],
  [measure('money'), 'eur, euro, chf, fr, usd, gbp, aud, cad, nzd'],
  [measure('degrees'), 'deg, degrees, grad, degrés, wgs84, decimal'],
  [measure('clock'), 'hh:mm, h:mm, hh:mm:ss, uhr, 24h'],
  [goods('kg'), 'kg, kgs, kilo, kilos, kilograms, kilogramm'],
  [goods('kg', 1000), 't, tonne, tonnes, tonnen'],
  [goods('kg', 0.001), 'g, grams, gramm, grammes'],
  [goods('kg', 0.45359237), 'lb, lbs, pounds'],
  [goods('m3'), 'm3, cbm, cubic metres, cubic meters, kubikmeter'],
  [goods('m3', 0.028316846592), 'ft3, cu ft, cubic feet'],
  [goods('litres'), 'l, ltr, litre, litres, liter, liters'],
  [
    goods('pallets'),
    'pallet, pallets, pal, plt, pallet spaces, pallet places, palette, paletten, palettes, stellplätze',
  ],
  [goods('boxes'), 'box, boxes, boxen, boîtes'],
  [goods('crates'), 'crate, crates, kiste, kisten, caisses'],
  [goods('cases'), 'case, cases, cartons, karton, kartons'],
  [goods('cages'), 'cage, cages, roll cages, rollis, rollcontainer, rolls'],
  [goods('parcels'), 'parcel, parcels, packages, pakete, colis, colli, kolli'],
  [goods('units'), 'units, pieces, pcs, stück, stk, unités'],
];
const UNITS = vocabulary(SPELLINGS.map(([unit, names]) => [{ ...unit, name: names.split(',')[0] }, names]));

/** The names of the units that convert to `base`, if there is a choice. */
export function unitNames(base: string): string[] {
  const names = [...new Set(UNITS.values())].filter((unit) => unit.base === base).map((unit) => unit.name);
  return names.length > 1 ? names : [];
}

export function findUnit(text: string): Unit | undefined {
  const symbol = text.trim();
  const plain = UNITS.get(symbol);
  if (plain) return plain;
  if (/^\p{Sc}$/u.test(symbol)) return measure('money');
  return symbol === '°' ? measure('degrees') : UNITS.get(keyOf(symbol));
}
