/** The columns of vehicles and of drivers. */
import {
  ADDRESS,
  after,
  AMOUNT,
  FACT,
  field,
  forEach,
  LAT,
  LON,
  measured,
  minutes,
  NOTES,
  PHONE,
  POSITION,
  WEEK_FIELDS,
} from './field.ts';

const DEPOT = 'depot, start, start depot, home';
const END = 'end, end depot, finish';
const VEHICLE = 'vehicle, vehicle id, vehicle name, vehicle no, truck, van, Fahrzeug, LKW, véhicule, camion';
const DRIVER = 'driver, driver name, Fahrer, Fahrerin, chauffeur, conducteur';

const SHIFT_FIELDS = {
  from: field(
    'Shift start',
    'time',
    'shift start, shift from, start time, start, from, Schichtbeginn, Arbeitsbeginn, Beginn, von',
    'début de service, heure début, heure de début, début',
  ),
  to: field(
    'Shift end',
    'time',
    'shift end, shift to, end time, end, finish, to, Schichtende, Arbeitsende, Ende, bis',
    'fin de service, heure fin, heure de fin, fin',
  ),
  window: field('Shift', 'time', 'shift, working hours, Schicht, Arbeitszeit, horaires'),
  ...WEEK_FIELDS,
  out: field('Out on dates', 'date', 'out, out on, away, leave, holidays, Urlaub, Ferien, abwesend, congés'),
};

export const FLEET_FIELDS = {
  id: field('Vehicle', 'text', VEHICLE, 'id, name, nom, registration, plate, Kennzeichen, immatriculation'),
  driver: field('Driver', 'text', DRIVER),
  amount: AMOUNT('Capacity'),
  name: field('Depot', 'text', 'depot, depot name, start depot, base, Lager, Standort, entrepôt, starts at'),
  address: field('Depot address', 'text', after(DEPOT, ADDRESS)),
  phone: field('Depot phone', 'text', after('depot', PHONE, false)),
  lat: field('Depot latitude', 'degrees', after(DEPOT, LAT), 'latitude dépôt'),
  lon: field('Depot longitude', 'degrees', after(DEPOT, LON), 'longitude dépôt'),
  position: field('Depot coordinates', 'degrees', after(DEPOT, POSITION)),
  docks: field('Depot docks', 'count', 'docks, depot docks, Rampen, quais'),
  ...SHIFT_FIELDS,
  trips: field('Trips', 'count', 'trips, max trips, Touren, Fahrten, tournées'),
  load: minutes(
    'Loading time',
    'load, load time, loading, loading time, Ladezeit, Beladung, chargement, temps de chargement',
  ),
  loadPer: forEach('commodity', minutes('Loading time per unit', 'load, load time, loading, loading time')),
  tags: field('Tags', 'text', 'tags, equipment, skills, features, Ausstattung, Merkmale, équipement'),
  fixedCost: field('Fixed cost', 'money', 'fixed cost, cost per day, day rate, Fixkosten, coût fixe'),
  costPerKm: field(
    'Cost per km',
    'money',
    'cost per km, cost/km, per km, Kosten pro km, Kosten/km, coût par km, coût/km',
  ),
  costPerMile: field('Cost per mile', 'money', 'cost/mile, cost/mi, cost per mi, per mile'),
  costPerHour: field(
    'Cost per hour',
    'money',
    'cost per hour, cost/hour, cost/h, per hour, hourly rate, Kosten pro Stunde, Stundensatz, coût horaire',
  ),
  overtimeAfter: measured('Overtime after', 'seconds', 'h', 'overtime after, Überstunden ab, heures sup après'),
  overtimePerHour: field(
    'Overtime per hour',
    'money',
    'overtime per hour, overtime extra per hour, Überstundenzuschlag',
  ),
  breakLength: minutes('Break', 'break, break length, break duration, lunch, Pause, Pausendauer'),
  breakFrom: field('Break from', 'time', 'break from, break earliest, Pause von, Pause ab, pause début'),
  breakTo: field('Break to', 'time', 'break to, break latest, Pause bis, pause fin'),
  breakWindow: field('Break window', 'time', 'break window, Pausenfenster'),
  restAfter: measured('Rest after', 'seconds', 'h'),
  restLength: minutes('Rest', 'rest length'),
  endName: field('End depot', 'text', "end depot, end site, finish depot, Enddepot, Ziel, dépôt d'arrivée, ends at"),
  endAddress: field('End address', 'text', after(END, ADDRESS, false)),
  endLat: field('End latitude', 'degrees', after(`${END}, Ziel`, LAT, false)),
  endLon: field('End longitude', 'degrees', after(`${END}, Ziel`, LON, false)),
  endPosition: field('End coordinates', 'degrees', after(`${END}, Ziel`, POSITION, false)),
  returns: field('Returns', 'text', 'returns, return, return to depot, Rückkehr, retour'),
  loadsAt: field('Loads at', 'text', 'load at, depots, loading depot, Ladeort'),
  loadsAtLat: field('Loads at latitude', 'degrees', after('loads at, load at', LAT, false)),
  loadsAtLon: field('Loads at longitude', 'degrees', after('loads at, load at', LON, false)),
  preload: field('Preload window', 'time', 'preload'),
  startAt: field('Starts exactly at', 'time', 'start at, fixed start, clock on'),
  mustUse: field('Must be used', 'text', 'must use'),
  partition: field('Partition commodities', 'text', 'partition, movable walls, walls'),
  partitionTotal: field('Partition total', 'count'),
  partitionStep: field('Partition step', 'count'),
  profile: field('Road profile', 'text', 'profile'),
  speed: measured('Speed', 'kmh', 'km/h', 'speed, average speed, Geschwindigkeit, Tempo, vitesse'),
  maxDistance: measured(
    'Max distance',
    'metres',
    'km',
    'max distance, range, max, Reichweite, max Strecke, distance max, autonomie',
  ),
  maxDuration: measured('Max duration', 'seconds', 'h', 'max duration, max time, max, max Dauer, durée max'),
  maxStops: field('Max stops', 'count', 'max stops, max Stopps, arrêts max'),
  label: field('Display name', 'text', 'label'),
  notes: field('Notes', 'text', NOTES),
  fact: FACT,
};

export const DRIVER_FIELDS = {
  name: field('Driver', 'text', DRIVER, 'name, full name, employee, Mitarbeiter, nom'),
  id: field('Driver number', 'text', 'driver no, driver id, id, no, nr, employee no, Personalnummer, matricule'),
  phone: field('Phone', 'text', PHONE),
  vehicle: field('Usual vehicle', 'text', VEHICLE),
  ...SHIFT_FIELDS,
  tags: field('Tags', 'text', 'skills, licences, licenses, qualifications, Qualifikationen, Führerschein, permis'),
  notes: field('Notes', 'text', NOTES),
  fact: FACT,
};

export type FleetField = keyof typeof FLEET_FIELDS;
export type DriverField = keyof typeof DRIVER_FIELDS;
export type ShiftField = keyof typeof SHIFT_FIELDS;
