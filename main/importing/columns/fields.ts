/** What a column can mean, and the headers by which it is recognised, in English, German and French. */

/** Kinds from `seconds` on are numbers, and name the base of the units that they accept. */
export type Kind = 'text' | 'time' | 'date' | 'degrees' | 'seconds' | 'metres' | 'kmh' | 'money' | 'count';

export interface Field {
  kind: Kind;
  /** With commas between. Of two columns that fit, the one named earlier here is used. */
  names: string;
}

const field = (kind: Kind, ...names: string[]): Field => ({ kind, names: names.join(', ') });

/** Each of `names` alone and after each of `prefixes`. */
function after(prefixes: string, names: string, alone = true): string {
  const joined = prefixes.split(', ').flatMap((prefix) => names.split(', ').map((name) => `${prefix} ${name}`));
  return [...joined, ...(alone ? [names] : [])].join(', ');
}

const LAT = 'lat, latitude, Breite, Breitengrad';
const LON = 'lon, lng, long, longitude, Länge, Längengrad';
const POSITION = 'coordinates, coords, position, lat lon, lat lng, lat long, gps, Koordinaten, coordonnées';
const ADDRESS = 'address, Adresse, Anschrift';
const PHONE = 'phone, phone number, telephone, tel, mobile, Telefon, Telefonnummer, Handy, portable';
const DROP = 'delivery, drop, drop-off, customer, site';
const PICKUP = 'pickup, collection, collect';
const DEPOT = 'depot, start, start depot, home';
const END = 'end, end depot, finish';

export const ORDER_FIELDS = {
  id: field(
    'text',
    'order, order id, order no, order nr, order number, order ref, job, job id, job no, job number',
    'Auftrag, Auftragsnummer, Auftragsnr, Auftrag Nr, Bestellung, Bestellnummer, commande, no commande',
    'n° commande, n° de commande, numéro de commande, id, reference, ref, Referenz, number, no, nr, Nummer, numéro',
  ),
  name: field(
    'text',
    'customer, customer name, deliver to, client, client name, company, shop, store, site, recipient, consignee',
    'Kunde, Kundenname, Empfänger, Firma, nom du client, destinataire, name, nom',
  ),
  address: field(
    'text',
    after(DROP, ADDRESS),
    'street, street address, address 1, address line 1, Lieferadresse, Strasse, adresse de livraison, rue',
  ),
  houseNumber: field('text', 'house number, house no, Hausnummer, Hausnr'),
  postcode: field('text', 'postcode, postal code, zip, zip code, PLZ, Postleitzahl, code postal, CP, NPA'),
  town: field('text', 'town, city, suburb, Ort, Stadt, ville, localité'),
  phone: field('text', PHONE, 'contact phone, customer phone'),
  lat: field('degrees', after(DROP, LAT)),
  lon: field('degrees', after(DROP, LON)),
  position: field('degrees', after(DROP, POSITION)),
  type: field('text', 'type, order type, job type, stop type, Typ, Art, Auftragsart'),
  date: field('date', 'delivery date, date, Lieferdatum, Liefertag, Datum, date de livraison'),
  from: field(
    'time',
    after('window, time window, tw, time, delivery, deliver', 'from, start'),
    'earliest, earliest time, start time, not before, von, ab, Zeit von, Zeitfenster von, frühestens',
    'heure début, heure de début, début, de, au plus tôt',
  ),
  to: field(
    'time',
    after('window, time window, tw, time', 'to, end, until'),
    'deliver by, delivery by, delivery end, delivery until, by, latest, latest time, end time, deadline, due, due time',
    'bis, Zeit bis, Zeitfenster bis, spätestens, heure fin, heure de fin, fin, à, au plus tard',
  ),
  window: field(
    'time',
    'window, windows, time window, time windows, delivery window, time slot, slot',
    'Zeitfenster, Lieferfenster, créneau, créneau horaire, plage horaire',
  ),
  secondFrom: field('time', 'from 2, start 2, von 2, début 2'),
  secondTo: field('time', 'to 2, end 2, bis 2, fin 2'),
  open: field('time', "opening hours, opening times, Öffnungszeiten, horaires, heures d'ouverture"),
  service: field(
    'seconds',
    'service, service time, service duration, duration, stop time, time on site, unload, unload time, unloading',
    'Dauer, Servicezeit, Standzeit, Entladezeit, durée, temps de service',
  ),
  needs: field('text', 'needs, requires, requirements, skills, equipment, benötigt, Anforderungen, besoins'),
  tags: field('text', 'tags, Merkmale, étiquettes'),
  vehicles: field('text', 'allowed vehicles, only vehicles, erlaubte Fahrzeuge, véhicules autorisés'),
  notes: field(
    'text',
    'notes, note, instructions, delivery instructions, delivery notes, comment, comments, remarks',
    'Bemerkung, Bemerkungen, Hinweis, Hinweise, Notiz, Notizen, remarque, remarques, commentaire, commentaires',
  ),
  priority: field('count', 'priority, prio, Priorität, priorité'),
  value: field('money', 'value, prize, Wert, valeur'),
  splittable: field('text', 'splittable, may split, teilbar, divisible'),
  maxRide: field('seconds', 'max ride, max ride time, ride limit, max transit, max transit time'),
  pickupName: field('text', 'collect from, pickup, pickup name, pickup customer, pickup site, Abholort'),
  pickupAddress: field('text', after(PICKUP, ADDRESS, false), 'Abholadresse'),
  pickupPhone: field('text', after(PICKUP, PHONE, false)),
  pickupLat: field('degrees', after(PICKUP, LAT, false)),
  pickupLon: field('degrees', after(PICKUP, LON, false)),
  pickupPosition: field('degrees', after(PICKUP, POSITION, false)),
  pickupFrom: field('time', 'pickup from, pickup start, ready, Abholung von'),
  pickupTo: field('time', 'pickup to, pickup end, pickup by, collect by, Abholung bis'),
  pickupWindow: field('time', after(PICKUP, 'window', false)),
  pickupService: field('seconds', after(PICKUP, 'service, duration', false)),
};

export const FLEET_FIELDS = {
  id: field(
    'text',
    'vehicle, vehicle id, vehicle name, vehicle no, truck, van, Fahrzeug, LKW, véhicule, camion, id, name, nom',
    'registration, plate, Kennzeichen, immatriculation',
  ),
  driver: field('text', 'driver, driver name, Fahrer, Fahrerin, chauffeur, conducteur'),
  name: field('text', 'depot, depot name, start depot, base, Lager, Standort, entrepôt'),
  address: field('text', after(DEPOT, ADDRESS)),
  phone: field('text', after('depot', PHONE, false)),
  lat: field('degrees', after(DEPOT, LAT), 'latitude dépôt'),
  lon: field('degrees', after(DEPOT, LON), 'longitude dépôt'),
  position: field('degrees', after(DEPOT, POSITION)),
  docks: field('count', 'docks, depot docks, Rampen, quais'),
  endName: field('text', "end depot, end site, finish depot, Enddepot, Ziel, dépôt d'arrivée"),
  endAddress: field('text', after(END, ADDRESS, false)),
  endLat: field('degrees', after(`${END}, Ziel`, LAT, false)),
  endLon: field('degrees', after(`${END}, Ziel`, LON, false)),
  endPosition: field('degrees', after(`${END}, Ziel`, POSITION, false)),
  returns: field('text', 'returns, return, return to depot, Rückkehr, retour'),
  from: field(
    'time',
    'shift start, shift from, start time, start, from, Schichtbeginn, Arbeitsbeginn, Beginn, von',
    'début de service, heure début, heure de début, début',
  ),
  to: field(
    'time',
    'shift end, shift to, end time, end, finish, to, Schichtende, Arbeitsende, Ende, bis',
    'fin de service, heure fin, heure de fin, fin',
  ),
  window: field('time', 'shift, working hours, Schicht, Arbeitszeit, horaires'),
  trips: field('count', 'trips, max trips, Touren, Fahrten, tournées'),
  load: field('seconds', 'load, load time, loading, loading time, Ladezeit, Beladung, chargement, temps de chargement'),
  tags: field('text', 'tags, equipment, skills, features, Ausstattung, Merkmale, équipement'),
  speed: field('kmh', 'speed, average speed, Geschwindigkeit, Tempo, vitesse'),
  maxDistance: field('metres', 'max distance, range, max, Reichweite, max Strecke, distance max, autonomie'),
  maxDuration: field('seconds', 'max duration, max time, max, max Dauer, durée max'),
  maxStops: field('count', 'max stops, max Stopps, arrêts max'),
  breakLength: field('seconds', 'break, break length, break duration, lunch, Pause, Pausendauer'),
  breakFrom: field('time', 'break from, break earliest, Pause von, Pause ab, pause début'),
  breakTo: field('time', 'break to, break latest, Pause bis, pause fin'),
  breakWindow: field('time', 'break window, Pausenfenster'),
  fixedCost: field('money', 'fixed cost, cost per day, day rate, Fixkosten, coût fixe'),
  costPerKm: field('money', 'cost per km, cost/km, per km, Kosten pro km, Kosten/km, coût par km, coût/km'),
  costPerHour: field(
    'money',
    'cost per hour, cost/hour, cost/h, per hour, hourly rate, Kosten pro Stunde, Stundensatz, coût horaire',
  ),
  overtimeAfter: field('seconds', 'overtime after, Überstunden ab, heures sup après'),
  overtimePerHour: field('money', 'overtime per hour, overtime extra per hour, Überstundenzuschlag'),
};

export type OrderField = keyof typeof ORDER_FIELDS;
export type FleetField = keyof typeof FLEET_FIELDS;
