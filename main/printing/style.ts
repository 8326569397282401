import { Markup } from './html.ts';

export type Paper = 'A4' | 'Letter';

const FONT = `'Segoe UI', 'Helvetica Neue', 'Liberation Sans', Arial, sans-serif`;

/** Shading only repeats what rules and weight already say, since printers may leave backgrounds out. */
const STYLE = `
* { box-sizing: border-box; margin: 0; }
body { font: 10pt/1.3 ${FONT}; font-variant-numeric: tabular-nums; color: #000; overflow-wrap: anywhere; print-color-adjust: exact; }
/* A border at the very edge of the page area is cut off. */
section { padding-right: 0.3mm; }
section + section { break-before: page; }
header { display: flex; justify-content: space-between; align-items: flex-end; gap: 8mm; }
h1 { font-size: 22pt; line-height: 1.15; }
.vehicle, .date { font-size: 13pt; font-weight: 600; }
.when { flex: none; max-width: 45%; text-align: right; }
.unfilled { display: inline-block; width: 32mm; border-bottom: 0.5pt solid; }
.summary { display: flex; flex-wrap: wrap; overflow: hidden; margin: 3mm 0; border: 1pt solid; }
dl { display: flex; flex: auto; }
dl div { flex: auto; margin: -1px 0 0 -1px; padding: 1.5mm 2.2mm; border: solid #777; border-width: 1px 0 0 1px; }
dt, th { font-size: 7.5pt; font-weight: 600; letter-spacing: 0.04em; text-transform: uppercase; }
dd { font-size: 12pt; font-weight: 700; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th { padding: 1.2mm 1.5mm; text-align: left; white-space: nowrap; border-bottom: 1.5pt solid; }
td { padding: 1.4mm 1.5mm; vertical-align: top; border-bottom: 0.5pt solid #555; }
tr { break-inside: avoid; }
tbody tr:nth-last-child(-n + 2) { break-before: avoid; }
.closing td { padding: 0; border: none; }
.visit { height: 13mm; }
.depot td { background: #ececec; border-block: 1pt solid; }
.hand-over td { border-block: 1pt solid; }
.break td { border-bottom-style: dashed; }
.break .name { font-style: italic; }
td.number { padding-inline: 0; border-right: 0.5pt solid #777; font-size: 12pt; font-weight: 700; line-height: 1.25; text-align: center; white-space: nowrap; }
td.goods { font-weight: 600; }
td.blank { border-left: 0.5pt solid #777; }
.clock { font-size: 13pt; font-weight: 700; line-height: 1.15; }
.day { display: block; font-size: 9pt; }
.window { font-size: 9.5pt; }
.name { font-size: 11pt; font-weight: 700; }
.small { font-size: 9pt; }
.key { font-weight: 700; }
.notes { margin-top: 0.8mm; padding-inline: 1.5mm; border-inline-start: 2pt solid; font-style: italic; white-space: pre-line; }
.dock, .collect { padding: 0 1.2mm; border: 1pt solid; border-radius: 0.8mm; font-size: 9.5pt; white-space: nowrap; }
.collect { display: inline-block; margin-bottom: 0.5mm; border-width: 1.5pt; text-transform: uppercase; }
.tick { padding-left: 4.5mm; text-indent: -4.5mm; }
.tick::before { content: ''; display: inline-block; width: 2.6mm; height: 2.6mm; margin-right: 1.9mm; border: 0.5pt solid; }
.warning { margin: 1mm 0; padding: 1mm 2mm; border: 2pt solid; }
.closing div { display: flex; gap: 6mm; margin-top: 11mm; font-size: 8pt; }
.closing p { flex: 1; padding-top: 0.8mm; border-top: 0.5pt solid; }
.closing p:last-child { flex: 2; }
header + table, h2 + table { margin-top: 3mm; }
h2 { margin-top: 6mm; font-size: 13pt; break-after: avoid; }
.same-call { break-before: avoid; }
.visit.same-call { height: auto; }
tr:has(+ .same-call) td { border-bottom-style: dotted; }
.lines { margin-top: 0.8mm; padding: 0; font-size: 8.5pt; list-style: none; }
.lines li { display: flex; justify-content: space-between; gap: 3mm; }
.lines li + li { border-top: 0.25pt dotted #777; }
.lines span { flex: none; max-width: 55%; text-align: right; }
.cash { margin-top: 0.8mm; padding: 0.3mm 1mm; border: 1.5pt solid; font-size: 9pt; }
.cash span { display: block; font-size: 10pt; }
.box { display: block; width: 4.5mm; height: 4.5mm; border: 0.75pt solid; }
.code { float: right; width: 17mm; height: 17mm; margin: -1mm -1mm -1mm 1mm; }
.revision { font-weight: 600; }
.changes { padding-left: 6mm; font-size: 12pt; }
.changes li { margin-top: 2mm; break-inside: avoid; }
figure { margin-top: 5mm; break-inside: avoid; }
figure svg { display: block; width: 100%; border: 0.75pt solid; }
figcaption { font-size: 7.5pt; text-align: right; }
@media screen {
  body { padding: 8mm 0; background: #d9d9d9; }
  section { width: 210mm; margin: 0 auto 8mm; padding: 12mm; background: #fff; }
}
`;

/**
 * The style sheet, with a named page for each section `.sheet-N`. Chromium cannot restart the `page` counter, but
 * a counter that only one named page raises numbers that section's pages from 1.
 */
export function styleSheet(paper: Paper, footers: string[]): Markup {
  const pages = footers.map(
    (footer, index) => `
.sheet-${index} { page: sheet-${index}; }
@page sheet-${index} {
  counter-increment: sheet-${index};
  @bottom-left { content: ${cssString(footer)}; font: 8.5pt ${FONT}; }
  @bottom-right { content: 'Page ' counter(sheet-${index}); font: 600 8.5pt ${FONT}; white-space: nowrap; }
}`,
  );
  const size = paper === 'Letter' ? 'letter' : 'A4';
  return new Markup(`<style>@page { size: ${size}; margin: 12mm 12mm 16mm; }${STYLE}${pages.join('')}</style>`);
}

function cssString(text: string): string {
  return `'${text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\${(character.codePointAt(0) ?? 32).toString(16)} `)}'`;
}
