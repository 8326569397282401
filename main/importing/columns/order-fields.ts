/** The columns of orders, order lines and rounds. */
import { ADDRESS, after, AMOUNT, FACT, field, forEach, LAT, LON, minutes, NOTES, PHONE, POSITION } from './field.ts';
import { HAND_OVER_FIELDS, NUMBER, PLACE_FIELDS, SITE_DETAIL_FIELDS, VISIT_FIELDS } from './site-fields.ts';

const PICKUP = 'pickup, collection, collect';

const COMMON = {
  id: field(
    'Order',
    'text',
    'order, order id, order no, order nr, order number, order ref, job, job id, job no, job number',
    'Auftrag, Auftragsnummer, Auftragsnr, Auftrag Nr, Bestellung, Bestellnummer, commande, no commande',
    'n° commande, n° de commande, numéro de commande, id, reference, ref, Referenz, number, no, nr, Nummer, numéro',
  ),
  ...PLACE_FIELDS,
  amount: AMOUNT('Amount'),
  ...VISIT_FIELDS,
  type: field('Delivery or pickup', 'text', 'type, order type, job type, stop type, Typ, Art, Auftragsart'),
  notes: field('Notes', 'text', NOTES),
  needs: field('Needs', 'text', 'needs, requires, requirements, skills, equipment, benötigt, Anforderungen, besoins'),
  tags: field('Tags', 'text', 'tags, Merkmale, étiquettes'),
  priority: field('Priority', 'count', 'priority, prio, Priorität, priorité'),
  cash: field('Cash to collect', 'money', 'cash, cod, cash on delivery, Nachnahme, Inkasso, contre-remboursement'),
  vehicle: field(
    'Vehicle of the round',
    'text',
    'vehicle, van, truck, Fahrzeug, LKW, véhicule, camion, round, route, run, tour, Tourennummer, tournée',
  ),
  stop: field(
    'Stop number',
    'count',
    'stop, stop no, drop no, sequence, seq, Stopp, Halt, Reihenfolge, arrêt, ordre, ordre de passage',
  ),
  pickupNo: field('Pickup customer number', 'text', after(PICKUP, after('customer, cust, site', NUMBER, false), false)),
  pickupName: field('Pickup customer', 'text', 'collect from, pickup, pickup name, pickup site, Abholort'),
  pickupAddress: field('Pickup address', 'text', after(PICKUP, ADDRESS, false), 'Abholadresse'),
  pickupPhone: field('Pickup phone', 'text', after(PICKUP, PHONE, false)),
  pickupLat: field('Pickup latitude', 'degrees', after(PICKUP, LAT, false)),
  pickupLon: field('Pickup longitude', 'degrees', after(PICKUP, LON, false)),
  pickupPosition: field('Pickup coordinates', 'degrees', after(PICKUP, POSITION, false)),
  pickupFrom: field('Pickup from', 'time', 'pickup from, pickup start, ready, Abholung von'),
  pickupTo: field('Pickup by', 'time', 'pickup to, pickup end, pickup by, collect by, Abholung bis'),
  pickupWindow: field('Pickup window', 'time', after(PICKUP, 'window', false)),
  pickupService: minutes('Pickup service time', after(PICKUP, 'service, duration', false)),
  maxRide: minutes('Ride limit', 'max ride, max ride time, ride limit, max transit, max transit time'),
  orderName: field('Order name', 'text'),
  notVehicles: field('Barred vehicles', 'text', 'not vehicles, excluded vehicles, gesperrte Fahrzeuge'),
  value: field('Value if optional', 'money', 'value, prize, Wert, valeur'),
  splittable: field('May be split', 'text', 'splittable, may split, teilbar, divisible'),
  releaseAt: field('Released at', 'time', 'release at, release time, goods ready'),
  depotName: field('Load at', 'text', 'loading depot, from depot, order depot, Ladeort'),
  depotLat: field('Load at latitude', 'degrees', after('load at, loading depot', LAT, false)),
  depotLon: field('Load at longitude', 'degrees', after('load at, loading depot', LON, false)),
  servicePer: forEach('commodity', minutes('Service time per unit', 'service, service time, unload, unloading')),
  late: minutes('May be late by', 'max late, max lateness'),
  lateCost: field('Late cost per hour', 'money', 'late per hour'),
  place: field('First or last', 'text', 'trip position'),
  pickupServicePer: forEach('commodity', minutes('Pickup time per unit', 'pickup service')),
  pickupLate: minutes('Pickup may be late by', 'pickup max late, pickup late'),
  pickupLateCost: field('Pickup late cost per hour', 'money', 'pickup late per hour'),
  pickupPlace: field('Pickup first or last', 'text'),
  ...HAND_OVER_FIELDS,
  fact: FACT,
  ...SITE_DETAIL_FIELDS,
};

const { id, ...REST } = COMMON;

export const ORDER_FIELDS = {
  id,
  date: field('Date', 'date', 'delivery date, date, Lieferdatum, Liefertag, Datum, date de livraison'),
  line: field('Line number', 'text', 'line, line no, order line, item no, pos, Pos Nr, Zeile, ligne, n° ligne'),
  article: field(
    'Article',
    'text',
    'article, article no, product, product code, item, item code, sku, Artikel, Artikelnummer, Artikelnr, produit',
  ),
  description: field(
    'Article description',
    'text',
    'product name, item description, article name, Artikelbezeichnung, Bezeichnung, désignation, libellé',
  ),
  goodsType: field(
    'Goods type',
    'text',
    'temp, temperature, temp zone, temperature zone, commodity, storage, compartment, Temperatur, Temperaturzone',
    'Warenart, Kühlung, température',
  ),
  ...REST,
};

export const ROUND_FIELDS = {
  dayAmount: forEach(
    'weekdays',
    field('Amount on weekdays', 'count', ', qty, quantity, amount, Menge, Anzahl, quantité'),
  ),
  weekdays: field('Weekdays', 'text', 'days, day, weekday, delivery days, Tage, Wochentag, Wochentage, jours, jour'),
  skip: field('Skipped dates', 'date', 'skip, not on'),
  ...COMMON,
};

export type OrderField = keyof typeof ORDER_FIELDS | keyof typeof ROUND_FIELDS;
