/** Something typed that cannot be read. Its message is shown at the field. */
export class Mistake extends Error {}

/** Text as it is compared: without case, accents or odd spaces. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();
}
