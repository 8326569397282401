/** The columns of a customer list, many of which a list of orders has too. */
import {
  ADDRESS,
  after,
  FACT,
  field,
  forEach,
  LAT,
  LON,
  minutes,
  NOTES,
  PHONE,
  POSITION,
  WEEK_FIELDS,
} from './field.ts';

const DROP = 'delivery, drop, drop-off, customer, site';
const HAND_OVER = 'hand-over, via';
export const NUMBER = 'no, nr, number, id, code';

/** Who and where. */
export const PLACE_FIELDS = {
  customerNo: field(
    'Customer number',
    'text',
    after('customer, cust, client, account, acct, site, shop, store, ship to', NUMBER, false),
    'account, Kundennummer, Kundennr, KdNr, Debitor, Debitorennummer, n° client, no client, numéro client',
    'numéro de client, code client',
  ),
  name: field(
    'Customer',
    'text',
    'customer, customer name, deliver to, client, client name, company, shop, store, site, recipient, consignee, ship to',
    'Kunde, Kundenname, Empfänger, Firma, nom du client, destinataire, name, nom, site name, shop name, store name',
  ),
  address: field(
    'Address',
    'text',
    after(DROP, ADDRESS),
    'street, street address, address 1, address line 1, Lieferadresse, Strasse, adresse de livraison, rue',
  ),
  houseNumber: field('House number', 'text', 'house number, house no, Hausnummer, Hausnr'),
  postcode: field('Postcode', 'text', 'postcode, postal code, zip, zip code, PLZ, Postleitzahl, code postal, CP, NPA'),
  town: field('Town', 'text', 'town, city, suburb, Ort, Stadt, ville, localité'),
  phone: field('Phone', 'text', PHONE, 'contact phone, customer phone'),
  lat: field('Latitude', 'degrees', after(DROP, LAT)),
  lon: field('Longitude', 'degrees', after(DROP, LON)),
  position: field('Coordinates', 'degrees', after(DROP, POSITION)),
};

/** What an order asks of its visit, and what a site gives its orders. */
export const VISIT_FIELDS = {
  from: field(
    'Window from',
    'time',
    after('window, time window, tw, time, delivery, deliver', 'from, start'),
    'earliest, earliest time, start time, not before, von, ab, Zeit von, Zeitfenster von, frühestens',
    'heure début, heure de début, début, de, au plus tôt',
  ),
  to: field(
    'Window to',
    'time',
    after('window, time window, tw, time', 'to, end, until'),
    'deliver by, delivery by, delivery end, delivery until, by, latest, latest time, end time, deadline, due, due time',
    'bis, Zeit bis, Zeitfenster bis, spätestens, heure fin, heure de fin, fin, à, au plus tard',
  ),
  window: field(
    'Window',
    'time',
    'window, windows, time window, time windows, delivery window, time slot, slot',
    'Zeitfenster, Lieferfenster, créneau, créneau horaire, plage horaire',
  ),
  secondFrom: field('Second window from', 'time', 'from 2, start 2, von 2, début 2'),
  secondTo: field('Second window to', 'time', 'to 2, end 2, bis 2, fin 2'),
  service: minutes(
    'Service time',
    'service, service time, service duration, duration, stop time, time on site, unload, unload time, unloading',
    'Dauer, Servicezeit, Standzeit, Entladezeit, durée, temps de service',
  ),
  vehicles: field(
    'Allowed vehicles',
    'text',
    'allowed vehicles, only vehicles, erlaubte Fahrzeuge, véhicules autorisés',
  ),
};

export const HAND_OVER_FIELDS = {
  viaName: field('Hand-over at', 'text', 'hand-over, hand-over site, via site, meeting place, Übergabeort'),
  viaLat: field('Hand-over latitude', 'degrees', after(HAND_OVER, LAT, false)),
  viaLon: field('Hand-over longitude', 'degrees', after(HAND_OVER, LON, false)),
  viaMode: field('Hand-over mode', 'text', 'via mode'),
  viaSeconds: minutes('Hand-over time', after(HAND_OVER, 'service, duration', false)),
  viaFrom: field('Handed over by', 'text', 'hand-over from, via from'),
  viaTo: field('Handed over to', 'text', 'hand-over to, via to'),
};

/** What belongs to a site, wherever its row stands. */
export const SITE_DETAIL_FIELDS = {
  open: field('Opening hours', 'time', "opening hours, opening times, Öffnungszeiten, horaires, heures d'ouverture"),
  setup: minutes('Set-up time', 'set-up, parking time, Rüstzeit'),
  docks: field('Site docks', 'count'),
  oneVisit: field('One visit', 'text', 'single visit'),
  finishInside: field('Finish inside hours', 'text', 'finish inside'),
  siteNeeds: field('Site needs', 'text', 'access needs'),
  siteTags: field('Site tags', 'text'),
  siteNotes: field('Site notes', 'text', 'customer notes'),
  siteFact: forEach('name', field('Site fact', 'text')),
  x: field('Plane x', 'metres'),
  y: field('Plane y', 'metres'),
};

export const SITE_FIELDS = {
  ...PLACE_FIELDS,
  customerNo: field('Customer number', 'text', PLACE_FIELDS.customerNo.names, NUMBER, 'Nummer, numéro, ref'),
  ...SITE_DETAIL_FIELDS,
  open: field('Opening hours', 'time', SITE_DETAIL_FIELDS.open.names, 'hours'),
  ...WEEK_FIELDS,
  openFrom: field('Opens', 'time', 'open from, opening time, öffnet, ouverture'),
  openTo: field('Closes', 'time', 'close, open until, open to, closing time, schliesst, fermeture'),
  closed: field('Closed dates', 'date', 'closed, closed on, holidays, Betriebsferien, fermé le'),
  docks: field('Docks', 'count', 'site docks, Rampen, quais'),
  siteNeeds: field('Needs', 'text', 'access, access needs, site needs, requires, restrictions, Zufahrt, Zugang, accès'),
  siteTags: field('Tags', 'text', 'site tags, Merkmale, étiquettes'),
  siteNotes: field('Notes', 'text', NOTES, 'site notes'),
  siteFact: FACT,
  ...VISIT_FIELDS,
  tags: field('Order tags', 'text'),
  ...HAND_OVER_FIELDS,
};

export type SiteField = keyof typeof SITE_FIELDS;
