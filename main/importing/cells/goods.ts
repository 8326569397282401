import { keyOf, vocabulary } from './words.ts';

const TEMPERATURES = vocabulary([
  ['frozen', 'frozen, frz, frzn, fz, fro, freezer, deep frozen, TK, tiefgekühlt, Tiefkühl, gefroren, surgelé, congelé'],
  [
    'chilled',
    'chilled, chl, chill, chi, fresh, cool, refrigerated, gekühlt, Kühl, Kühlware, Frische, frais, réfrigéré',
  ],
  ['dry', 'dry, ambient, amb, trocken, Trockenware, ungekühlt, sec, ambiant'],
]);

/** The commodity that a code such as FRZ usually stands for. */
export function usualCommodity(code: string): string | undefined {
  return TEMPERATURES.get(keyOf(code));
}
