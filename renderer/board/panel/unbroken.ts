/** Keeps each number on one line with its unit, in a narrow panel: never "12" on one and "dry" on the next. */
export const unbroken = (text: string): string => text.replace(/(?<=\d) (?=\p{L})/gu, '\u00a0');
