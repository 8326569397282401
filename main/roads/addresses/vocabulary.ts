/** The words of German, French and English addresses, and the commonest of Dutch, Italian and Spanish ones. All are without accents. */

const set = (words: string): Set<string> => new Set(words.split(' '));

/** Each short form, and what it may stand for. */
export const SHORT_FORMS = new Map(
  (
    'str:strasse,street,straat st:street,saint,strasse sankt:saint ste:sainte rd:road av:avenue,avenida,avinguda ave:avenue avn:avenue ' +
    'bd:boulevard bld:boulevard blvd:boulevard bvd:boulevard boul:boulevard ln:lane,laan dr:drive,doktor ' +
    'doctor:doktor docteur:doktor pl:place,platz,plein,plaza,placa sq:square ct:court cres:crescent cr:crescent cl:close ' +
    'terr:terrace tce:terrace gdns:gardens gr:grove hwy:highway pkwy:parkway pde:parade wy:way wlk:walk pk:park ' +
    'ch:chemin che:chemin chem:chemin rte:route imp:impasse all:allee r:rue fg:faubourg fbg:faubourg crs:cours ' +
    'qu:quai prom:promenade pass:passage esc:escalier sent:sentier mt:mount,mont g:gasse n:north s:south e:east ' +
    'w:west,weg gen:general gal:general mal:marechal prof:professor,professeur bgm:bürgermeister pce:prince ' +
    'psse:princesse pdt:president ob:obere,oberer unt:untere,unterer upr:upper lwr:lower gt:great ' +
    'v:via vle:viale pza:piazza,plaza cso:corso c:calle,carrer avda:avenida ctra:carretera ' +
    'ii:2 iii:3 iv:4 ier:1er premier:1er first:1st second:2nd third:3rd fourth:4th fifth:5th und: and: et:'
  )
    .split(' ')
    .map((entry) => entry.split(':'))
    .map(([short, long]) => [short, long.split(',')]),
);

/** Short endings of German and Dutch names. Those that also end ordinary words count only with a dot, or in what is typed. */
export const SHORT_ENDINGS = [
  { short: 'str', long: ['strasse', 'straat'], isSure: true },
  { short: 'pl', long: ['platz', 'plein'], isSure: true },
  { short: 'ln', long: ['laan'], isSure: false },
  { short: 'st', long: ['strasse'], isSure: false },
  { short: 'g', long: ['gasse'], isSure: false },
  { short: 'w', long: ['weg'], isSure: false },
];

/** Kinds of street whose house number is written first. */
export const NUMBER_FIRST_KINDS = set(
  'street road avenue lane drive place square court crescent close terrace gardens grove highway parkway parade way ' +
    'walk row mews drove rue boulevard chemin route impasse faubourg cours quai passage escalier sentier ruelle montee',
);

/** Kinds of street that are written as a word or as an ending. */
export const KIND_ENDING =
  /(?:stras+e|gasse|gass|weg|platz|allee|ring|damm|ufer|steig|pfad|zeile|promenade|straat|laan|plein|gatan|gade|veien|vägen)$/;

export const LITTLE_WORDS = set(
  'am an auf bei beim dem den der im in zum zur the of de des du d l la le les au aux del della di',
);

/** Words that make another street of the one that follows: Alte Landstrasse is not Landstrasse. */
export const QUALIFIERS = set(
  'alte alter altes neue neuer neues obere oberer untere unterer hintere hinterer vordere vorderer grosse grosser ' +
    'kleine kleiner aussere innere linke rechte mittlere old new upper lower great little north south east west ' +
    'back ancien ancienne vieux vieille petit petite grand grande st sankt saint',
);

/** Words that show the text in front of a street to be a firm's name. */
export const BUSINESS_WORDS = set(
  'ag gmbh kg og co anstalt firma fa ltd limited plc inc llc sa sarl sas sam ets hotel restaurant cafe bar bistro ' +
    'pizzeria gasthof gasthaus backerei baeckerei metzgerei apotheke drogerie kiosk garage praxis laden molkerei ' +
    'boulangerie boucherie pharmacie brasserie epicerie chez bakery shop store stores inn pub deli pharmacy kitchen',
);

/** Words for a place within a building. The number beside one is no house number. */
export const UNIT_WORDS = set(
  'flat apt apartment unit suite floor room building top tur tuer stiege stg stock og eg ug whg wohnung haus halle ' +
    'tor hinterhaus eingang hintereingang links rechts gauche droite etage appt appartement bat batiment bloc rdc bp cedex postfach',
);

/** What follows the digits of 1st, 2nd, 1er and 3ème. */
export const ORDINAL_ENDINGS = set('st nd rd th er ere eme');

export function countryNames(): string[] {
  const names = ['UK', 'USA', 'England', 'Scotland', 'Wales', 'Fürstentum', 'Principauté de', 'Principality of'];
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  for (const language of ['en', 'de', 'fr']) {
    const regions = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    names.push(...codes.flatMap((code) => regions.of(code) ?? []));
  }
  return names;
}
