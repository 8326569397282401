import { CellError } from './cell-error.ts';

export type DecimalMark = '.' | ',';

const NUMBER = /^(\p{Sc}|[A-Z]{3})? ?([+-]?[.,]?\d(?:[\d.,]|[ '’](?=\d))*)(e[+-]?\d+)?(?: ?([\p{L}\p{Sc}].*))?$/iu;
/** 1,250 is 1250 in London and 1.25 in Berlin. */
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The whole part may be grouped in threes by one kind of mark. */
const GRAMMAR: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}([, '’])\d{3}(\2\d{3})*)(\.\d*)?$/,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}([. '’])\d{3}(\2\d{3})*)(,\d*)?$/,
};

/** Full-width digits, narrow spaces and the typographic minus as their plain forms. */
export function plainDigits(text: string): string {
  return text.normalize('NFKC').replaceAll('−', '-');
}

/**
 * A number and the unit typed beside it, if any. `decide` is asked only where the text has two readings, and
 * answers nothing if the file does not show which is meant.
 */
export function parseNumber(text: string, decide: () => DecimalMark | undefined): { value: number; unit?: string } {
  const groups: (string | undefined)[] = NUMBER.exec(plainDigits(text)) ?? [];
  const [, before, digits, exponent = '', after] = groups;
  if (digits === undefined || (before && after)) throw notANumber(text);
  const read = (mark: DecimalMark): number =>
    Number(digits.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.') + exponent);

  let mark = marksThatFit(digits).at(0);
  if (TWO_READINGS.test(digits)) {
    mark = exponent ? (digits.includes(',') ? ',' : '.') : decide();
    if (!mark) {
      const [small, large] = [read('.'), read(',')].sort((a, b) => a - b);
      throw new CellError(
        `${text} may mean ${large} or ${small.toFixed(4)}. Write it as one of those, or state the file's decimal mark.`,
      );
    }
  }
  if (!mark || !Number.isFinite(read(mark))) throw notANumber(text);
  return { value: read(mark), unit: before ?? after };
}

/** The decimal mark that this text proves, if it can be read only one way. */
export function provenMark(text: string): DecimalMark | undefined {
  const marks = marksThatFit(NUMBER.exec(plainDigits(text))?.[2] ?? '');
  return marks.length === 1 ? marks[0] : undefined;
}

function marksThatFit(digits: string): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => GRAMMAR[mark].test(digits));
}

function notANumber(text: string): CellError {
  return new CellError(`${text} is not a number. Use a number like 12.5.`);
}
