/** What a column can mean, and the headers by which it is recognised, in English, German and French. */

/** Kinds from `seconds` on are numbers, and name the base of the units that they accept. */
export type Kind = 'text' | 'time' | 'date' | 'degrees' | 'seconds' | 'metres' | 'kmh' | 'money' | 'count';

export interface Field {
  label: string;
  kind: Kind;
  /** With commas between. Of two columns that fit, the one named earlier here is used. */
  names: string;
  /** A file may have a column of this field for each of these. Its `names` then go with one of them. */
  each?: 'commodity' | 'name' | 'weekdays';
  /** The unit of a bare number. */
  unit?: string;
}

export function field(label: string, kind: Kind, ...names: string[]): Field {
  return { label, kind, names: [...names, label].join(', ') };
}

export function measured(label: string, kind: Kind, unit: string, ...names: string[]): Field {
  return { ...field(label, kind, ...names), unit };
}

export function minutes(label: string, ...names: string[]): Field {
  return measured(label, 'seconds', 'min', ...names);
}

export function forEach(each: Field['each'], one: Field): Field {
  return { ...one, each };
}

/** Each of `names` alone and after each of `prefixes`. */
export function after(prefixes: string, names: string, alone = true): string {
  const joined = prefixes.split(', ').flatMap((prefix) => names.split(', ').map((name) => `${prefix} ${name}`));
  return [...joined, ...(alone ? [names] : [])].join(', ');
}

export const LAT = 'lat, latitude, Breite, Breitengrad';
export const LON = 'lon, lng, long, longitude, Länge, Längengrad';
export const POSITION = 'coordinates, coords, position, lat lon, lat lng, lat long, gps, Koordinaten, coordonnées';
export const ADDRESS = 'address, Adresse, Anschrift';
export const PHONE = 'phone, phone number, telephone, tel, mobile, Telefon, Telefonnummer, Handy, portable';
export const NOTES =
  'notes, note, instructions, delivery instructions, delivery notes, comment, comments, remarks, Bemerkung, ' +
  'Bemerkungen, Hinweis, Hinweise, Notiz, Notizen, remarque, remarques, commentaire, commentaires';

/** Recognised by its unit or commodity, not by a name. */
export const AMOUNT = (label: string): Field => ({ label, kind: 'count', names: '', each: 'commodity' });
export const FACT = forEach('name', field('Fact for rules', 'text', 'fact, Fakt'));

/** Columns such as "Mon-Fri", "Sat from" and "Sat to". */
export const WEEK_FIELDS = {
  dayHours: forEach(
    'weekdays',
    field('Hours on weekdays', 'time', ', hours, opening hours, shift, Öffnungszeiten, Zeiten, Schicht, horaires'),
  ),
  dayFrom: forEach('weekdays', field('Start on weekdays', 'time', 'from, open, opens, start, von, ab, de, début')),
  dayTo: forEach('weekdays', field('End on weekdays', 'time', 'to, close, closes, end, until, bis, à, fin')),
};
