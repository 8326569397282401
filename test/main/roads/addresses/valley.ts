/** Two municipalities with boundaries, and east of them French, English and other towns without. */
import { Drawing, square } from '../drawing.ts';

export function valley() {
  const map = new Drawing();
  /** It runs 600 m east. House `n` of the list stands 100 n metres along, and 20 m to the north. */
  function street(name, [east, north], numbers, tags = {}) {
    const road = map.way(
      [
        [east, north],
        [east + 600, north],
      ],
      { highway: 'residential', name },
    );
    numbers.forEach((number, index) =>
      map.node([east + 100 * index, north + 20], { 'addr:street': name, 'addr:housenumber': number, ...tags }),
    );
    return road;
  }
  function municipality(name, ring, level = '8') {
    const halves = [ring.slice(0, 3), ring.slice(2).reverse()].map((half) => [map.way(half), 'outer']);
    map.relation(halves, { type: 'boundary', boundary: 'administrative', admin_level: level, name });
  }

  municipality('Oberau', square(-500, -500, 4000, 6000));
  municipality('Mühlbach', square(4000, -500, 9000, 6000));
  municipality('Talgau', square(-900, -900, 9900, 6900), '6');
  map.node([0, 0], { place: 'village', name: 'Oberau' });
  map.node([4300, 300], { place: 'village', name: 'Mühlbach' });
  map.node([2000, 5000], { place: 'hamlet', name: 'Alpegg' });

  const [oberau, mühlbach] = [{ 'addr:postcode': '7101' }, { 'addr:postcode': '7102' }];
  street('Hauptstraße', [0, 100], ['1', '5', '9', '12', '12a', '14-18'], oberau);
  street('Hauptstraße', [6000, 100], ['1', '2'], mühlbach);
  street('Bergstrasse', [0, 400], ['3', '7 b', '76, 76a'], oberau);
  street('Fürst-Johann-Gasse', [0, 700], ['4']);
  street('Bodaweg', [0, 1000], ['2', '4']);
  street('Bödaweg', [0, 1300], ['2', '6']);
  street('Sankt-Luzi-Platz', [0, 1600], ['1']);
  street('Im Riet', [0, 1900], ['8']);
  street('Lindenweg', [0, 2200], ['1']);
  street('Lendenweg', [0, 2500], ['1']);
  street('Grenzweg', [3300, 300], ['1']);
  map.node([2000, 5040], { 'addr:place': 'Alpegg', 'addr:housenumber': '17' });
  map.way(
    square(190, 440, 230, 460).map(([x, y]) => [x + 200, y]),
    { building: 'yes', 'addr:street': 'Bergstrasse', 'addr:housenumber': '20' },
  );
  map.node([500, 420], { 'addr:street': 'Bergstrassse', 'addr:housenumber': '22' });

  map.node([20_000, 0], { place: 'town', name: 'Saint-Éloi-sur-Mer' });
  street('Avenue du Général Leclerc', [20_000, 100], ['4', '4 bis'], { 'addr:postcode': '06990' });
  street('Boulevard Albert 1er', [20_000, 400], ['3']);
  street('Rue du 8 Mai', [20_000, 700], ['8']);
  const quay = street("Quai de l'Hôpital", [20_000, 1000], []);
  const house = map.node([20_300, 1020], { 'addr:housenumber': '9' });
  map.relation(
    [
      [quay, 'street'],
      [house, 'house'],
    ],
    { type: 'associatedStreet', name: "Quai de l'Hôpital" },
  );

  map.node([40_000, 0], { place: 'town', name: 'Kingsford' });
  street('High Street', [40_000, 100], ['12', '3'], { 'addr:postcode': 'KF1 2AB' });
  street("St John's Road", [40_000, 400], ['7']);
  street('5th Avenue', [40_000, 700], ['20']);
  street('Mill Lane', [40_000, 1000], ['2', '', '', '', '10']);
  map.way(
    [
      [40_000, 1020],
      [40_400, 1020],
    ],
    { 'addr:interpolation': 'even' },
  );

  map.node([60_000, 0], { place: 'town', name: 'Stein an der Aue' });
  map.node([62_300, 0], { place: 'village', name: 'Neudorf' });
  street('Werkstraße', [62_000, 100], ['4'], { 'addr:city': 'Stein', 'addr:postcode': '7150' });
  street('Rechte Steinzeile', [60_000, 100], []);
  map.node([80_000, 0], { place: 'town', name: 'Rochebrune-Cap-Vert' });
  street('Quai Rainier III', [80_000, 100], ['25', '3']);
  street('Kerkstraat', [80_000, 400], ['6']);
  street('Via della Posta', [80_000, 700], ['2']);
  street('Calle Mayor', [80_000, 1000], ['9']);
  return map;
}
