/** Numbers as people type them. */
import { Mistake } from './mistake.ts';

export type DecimalMark = '.' | ',';

const SYSTEM_MARK: DecimalMark = (1.5).toLocaleString().includes(',') ? ',' : '.';
const NUMBER = /^(\p{Sc}|[A-Z]{3})? ?([+-]?[.,]?\d(?:[\d.,]|[ '’](?=\d))*) ?([\p{L}\p{Sc}/].*)?$/u;
const GRAMMAR: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}([, '’])\d{3}(\2\d{3})*)(\.\d*)?$/,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}([. '’])\d{3}(\2\d{3})*)(,\d*)?$/,
};

/** A number, and the unit typed beside it in lower case. Where a mark could be either, the system's habit decides. */
export function readNumber(text: string, habit = SYSTEM_MARK): { value: number; unit: string } {
  const [, before, digits = '', after] = NUMBER.exec(text.normalize('NFKC').replace('−', '-').trim()) ?? [];
  const marks = digits ? (['.', ','] as const).filter((mark) => GRAMMAR[mark].test(digits)) : [];
  if (marks.length === 0) throw new Mistake(`“${text}” is not a number. Type one like 12.5.`);
  const valueWith = (mark: DecimalMark): number =>
    Number(digits.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));

  let mark = marks.includes(habit) ? habit : marks[0];
  if (marks.length === 2 && habit === ',' && digits.includes('.')) {
    // The window itself writes decimal points, but never ends on a zero.
    if (digits.endsWith('0')) {
      throw new Mistake(`${digits} may mean ${valueWith(',')} or ${valueWith('.')}. Type one of those.`);
    }
    mark = '.';
  }
  return { value: valueWith(mark), unit: (after ?? before ?? '').toLowerCase() };
}

/** Without the noise of binary fractions. */
export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

const DEGREES = String.raw`([+-]?\d{1,3}(?:[.,]\d+)?)\s*°?\s*(?:(\d{1,2}(?:[.,]\d+)?)\s*['′’]\s*(?:([\d.,]+)\s*["″”])?)?`;
const POSITION = new RegExp(
  String.raw`^\(?${DEGREES}\s*([NS])?(?:\s*[;/]\s*|\s*,\s*|\s+)${DEGREES}\s*([EW])?\)?$`,
  'i',
);

/** A latitude and a longitude, as maps and spreadsheets give them. */
export function readPosition(text: string): { lat: number; lon: number } {
  const parts = POSITION.exec(text.replaceAll('−', '-').trim());
  // A lone "47,14" is a latitude with a decimal comma, not two whole degrees.
  if (!parts || /^[+-]?\d+,\d+$/.test(text.trim())) {
    throw new Mistake(`“${text}” is not a position. Type a latitude and a longitude, like 47.1395, 9.5221.`);
  }
  const angle = (at: number): number => {
    const [degrees, minutes, seconds] = parts.slice(at, at + 3).map((part = '0') => Number(part.replace(',', '.')));
    const isNegative = parts[at].startsWith('-') || /[SW]/i.test(parts[at + 3] ?? '');
    return rounded((Math.abs(degrees) + minutes / 60 + seconds / 3600) * (isNegative ? -1 : 1), 7);
  };
  const [lat, lon] = [angle(1), angle(5)];
  if (!(Math.abs(lat) <= 90)) throw new Mistake(`A latitude is at most 90, not ${lat}. Type the latitude first.`);
  if (!(Math.abs(lon) <= 180)) throw new Mistake(`A longitude is at most 180, not ${lon}.`);
  return { lat, lon };
}
