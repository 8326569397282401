import { createHash } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { importOrders, MAX_FILE_BYTES } from '../../../main/importing/index.ts';
import { readWorkbook } from '../../../main/importing/table/read-workbook.ts';
import { InputError } from '../../../solver/index.ts';
import { bytesOf, ordersIn } from './files.ts';

const HEADER = 'order,customer,lat,lon,weight (kg)';
const ROW = '01,"Holz, Bau",47.1,9.5,12';
const brief = ({ orders }) => orders.map(({ id, name, quantity }) => [id, name, quantity?.kg]);

async function refusal(bytes, options = {}) {
  const error = await importOrders(bytes, options).catch((reason) => reason);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

describe('text files', () => {
  test.each([
    ['old Mac line ends', `${HEADER}\r${ROW}\r`],
    ['mixed line ends and blank rows', `${HEADER}\r\n  \n,,,,\n${ROW}\r\n\n`],
    ['a line for Excel', `sep=;\norder;customer;lat;lon;kg\n01;Holz, Bau;47,1;9,5;12`],
    ['bars', `order|customer|lat|lon|kg\n01|Holz, Bau|47.1|9.5|12`],
    ['spaces around quoted cells', `${HEADER}\n01, "Holz, Bau" , 47.1, 9.5, 12`],
    ['details above the header', `Export\nDate,2027-01-12\n\n${HEADER}\n${ROW}`],
    ['a row of units', `order,customer,lat,lon,weight\n,,°,°,t\n01,"Holz, Bau",47.1,9.5,0.012`],
    ['a repeated header and a total', `${HEADER}\n${ROW}\n${HEADER}\nTotal,,47.1,9.5,12`],
    ['totals that say more', `${HEADER}\n${ROW}\nSumme Tour 3,,,,12\nTotal: 1 order,,,,12`],
    ['full-width digits', `${HEADER}\n０１,"Holz, Bau",47.1,9.5,１２`],
    ['a guarded leading zero', `${HEADER}\n="01","Holz, Bau",47.1,9.5,12`],
    ['invisible characters', `${HEADER}\n01,"Holz,\u00a0Bau\u200b\0",47.1,9.5,12`],
  ])('%s', async (_, text) => {
    const result = await ordersIn(text);
    expect([brief(result), result.problems]).toEqual([[['01', 'Holz, Bau', 12]], []]);
  });

  test.each([
    ['utf-16le', 'Bäckerei Süd'],
    ['utf-16be', 'Bäckerei Süd'],
    ['windows-1252', 'L’Œuf à 5 €'],
    ['macintosh', 'Bäckerei Müller Café'],
    ['cp850', 'Bäckerei Müller Café'],
    ['windows-1250', 'Piekarnia Białystok'],
    ['windows-1251', 'Пекарня на площади возле старого вокзала'],
  ])('%s without a byte-order mark', async (encoding, name) => {
    const result = await importOrders(iconv.encode(`${HEADER}\n1,${name},47.1,9.5,12`, encoding));
    expect(brief(result)).toEqual([['1', name, 12]]);
  });

  test('a customer called Total, or whose name begins with a quotation, is an order', async () => {
    const result = await ordersIn('customer,lat,lon,kg', 'Total,47.1,9.5,1', '"Löwen" Inn,47.1,9.5,2', 'Total,,,3');
    expect(brief(result)).toEqual([
      ['Total', 'Total', 1],
      ['"Löwen" Inn', '"Löwen" Inn', 2],
    ]);
    expect(result.notices).toContain('Row 4: skipped as a total.');
  });

  test('an order whose number begins like a total is not passed over', async () => {
    const { orders, problems } = await ordersIn(HEADER, 'Total 1,Shop,47.1,9.5,1', 'Total 2,Inn,,,2');
    expect([orders, problems]).toMatchObject([[{ id: 'Total 1' }], [{ row: 3 }]]);
  });

  test('rows are numbered as in a spreadsheet, whatever their line breaks', async () => {
    const { problems } = await ordersIn('Title', '', HEADER, '1,"Two\nlines",47.1,9.5,1', '', '2,Shop,47.1,9.5,x');
    expect(problems).toEqual([
      { row: 6, column: 'weight (kg)', message: 'Row 6, "weight (kg)": x is not a number. Use a number like 12.5.' },
    ]);
  });

  test('a row with a cell too many is refused, and one with too few is noticed', async () => {
    const result = await ordersIn(`${HEADER},notes`, `${ROW},`, '2,Shop,47.1,9.5,12,5,', '3,Shop,47.1,9.5');
    expect(result.problems).toMatchObject([{ row: 3, column: 'G' }]);
    expect(result.notices.join()).toContain('Row 4: fewer cells');
  });

  test('every column that is not used is named', async () => {
    const { notices } = await ordersIn(`${HEADER},colour,,name`, `${ROW},red,x,Smith`);
    expect(notices).toEqual([
      'Column "colour" is not used.',
      'Column G has no name and is not used.',
      'Column "name" is not used, since "customer" means the same.',
    ]);
  });

  test.each([
    ['The file is empty', bytesOf('')],
    ['no rows under them', bytesOf(HEADER)],
    ['needs columns "lat" and "lon"', bytesOf(ROW)],
    ['needs a longitude column', bytesOf('order,lat', '1,47')],
    ['Two columns are named "lat"', bytesOf(`${HEADER},lat`, `${ROW},48`)],
    ['Row 3 has a quotation mark', bytesOf(HEADER, ROW, '2,"Shop,47.1,9.5,1', '3,Shop,47.1,9.5,1')],
    [
      'Line 3 is not in UTF-8',
      Buffer.concat([bytesOf(HEADER, '1,Süd,47,9,1', ''), Buffer.from('2,Süd,47,9,1', 'latin1')]),
    ],
    ['not a CSV or XLSX file', bytesOf('%PDF-1.7')],
    ['old Excel file', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['not an XLSX workbook', zipSync({ 'letter.xml': strToU8('<a/>') })],
    ['limit is 50 MB', new Uint8Array(MAX_FILE_BYTES + 1)],
    ['more than 100,000 rows', bytesOf(HEADER, `${ROW}\n`.repeat(100_001))],
    ['more than 500 columns', bytesOf(HEADER + ',x'.repeat(500), ROW)],
    ['Line 2 has more than 1,000,000 characters', bytesOf(HEADER, '"'.repeat(1_000_001))],
    ['Row 2 has a cell of more than 32,767 characters', bytesOf(HEADER, `1,"${'""\n'.repeat(20_000)}",47.1,9.5,1`)],
  ])('refused: %s', async (cause, bytes) => {
    expect(await refusal(bytes)).toContain(cause);
  });
});

describe('workbooks', () => {
  const time = (hours) => ({ value: hours / 24, type: Number, format: 'hh:mm' });
  const ORDERS = [
    ['Tuesday'],
    [],
    ['order', 'customer', 'lat', 'lon', 'weight (kg)', 'from', 'to', 'service', 'date'],
    [
      '01',
      'Shop',
      47.141,
      9.521,
      1.125,
      time(8 + 20 / 60),
      time(25.5),
      time(1 / 6),
      { value: new Date('2027-01-12'), format: 'dd/mm/yyyy' },
    ],
    [2, 'Shop', 47.141, 9.521, 777],
  ];
  const workbook = () =>
    writeXlsxFile([
      { sheet: 'Read me', data: [['Notes']] },
      { sheet: 'Orders', data: ORDERS },
    ]).toBuffer();

  async function edited(pattern, replacement) {
    const parts = unzipSync(await workbook());
    const xml = strFromU8(parts['xl/worksheets/sheet2.xml']);
    expect(xml).toMatch(pattern);
    return zipSync({ ...parts, 'xl/worksheets/sheet2.xml': strToU8(xml.replace(pattern, replacement)) });
  }

  test('numbers, times and dates are read from the sheet that has orders', async () => {
    const { orders, date, notices } = await importOrders(await workbook());
    expect(orders).toMatchObject([
      { id: '01', quantity: { kg: 1.125 }, delivery: { seconds: 600, windows: [['08:20', '25:30']] } },
      { id: '2', quantity: { kg: 777 } },
    ]);
    expect(date).toBe('2027-01-12');
    expect(notices).toContain('Sheet "Orders" was read. Not read: "Read me".');
  });

  test('a stated sheet is the one that is read', async () => {
    expect(await refusal(await workbook(), { sheet: 'read me' })).toContain('seem to be "Notes"');
    expect(await refusal(await workbook(), { sheet: 'Monday' })).toContain('It has "Read me", "Orders"');
  });

  test.each([
    ['an error', '<c r="E5" t="e"><f>A1/0</f><v>#DIV/0!</v></c>'],
    ['a formula without a result', '<c r="E5"><f>A1*2</f><v></v></c>'],
  ])('%s is a problem, not an empty cell', async (_, cell) => {
    const { problems } = await importOrders(await edited(/<c r="E5".*?<\/c>/, cell));
    expect(problems).toMatchObject([{ row: 5, column: 'weight (kg)' }]);
  });

  test('formatting far down the sheet is ignored, but a value there is past the limit', async () => {
    const far = (cell) => edited(/<\/sheetData>/, `<row r="1048576">${cell}</row></sheetData>`);
    expect((await importOrders(await far('<c r="XFD1048576" s="0"/>'))).orders).toHaveLength(2);
    expect(await refusal(await far('<c r="A1048576"><v>1</v></c>'))).toContain('more than 100,000 rows');
  });

  test('cells merged across rows are noticed', async () => {
    const bytes = await edited(
      /<\/sheetData>/,
      '</sheetData><mergeCells><mergeCell ref="A1:I1"/><mergeCell ref="F4:F5"/></mergeCells>',
    );
    expect((await importOrders(bytes)).notices.join()).toContain('such as F4:F5');
  });

  test.each([
    [
      'text in runs, with a guide to saying it',
      '<c r="B5" t="inlineStr"><is><r><t>Sh</t></r><r><t>op</t></r><rPh><t>x</t></rPh></is></c>',
    ],
    ['a formula’s saved text', '<c r="B5" t="str"><f>A1&amp;"x"</f><v>&#83;h_x006F_p</v></c>'],
    [
      'prefixes, single quotes and no place',
      "<x:c t='inlineStr'><x:is><x:t><![CDATA[Shop]]></x:t><!-- c --></x:is></x:c>",
    ],
  ])('%s is read', async (_, cell) => {
    const { orders } = await importOrders(await edited(/<c r="B5".*?<\/c>/, cell));
    expect(orders[1]).toMatchObject({ name: 'Shop', quantity: { kg: 777 } });
  });

  test.each([
    ['h:mm AM/PM', false, '12:00:00'],
    ['[h]:mm:ss.0', false, '12:00:00'],
    ['[$-407]dddd, d. mmmm yyyy;@', true, '12:00:00'],
    ['0.0 "days"', false, 0.5],
    ['[Red]General', false, 0.5],
  ])('a half in the format %s', async (format, isFrom1904, half) => {
    const parts = unzipSync(await writeXlsxFile([[0.5, 44_000].map((value) => ({ value, format }))]).toBuffer());
    const book = strFromU8(parts['xl/workbook.xml']).replace(
      '<sheets>',
      `<workbookPr date1904="${isFrom1904}"/><sheets>`,
    );
    const [{ rows }] = await readWorkbook(zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) }), []);
    // Day 44,000 is 18 June 2020, or 1,462 days later.
    expect(rows).toEqual([[half, half === 0.5 ? 44_000 : `${isFrom1904 ? '2024-06-19' : '2020-06-18'} 00:00:00`]]);
  });

  test('a workbook of endless sheets or cells, or larger than it says, is refused', async () => {
    const parts = unzipSync(await workbook());
    const book = strFromU8(parts['xl/workbook.xml']).replace('<sheets>', `<sheets>${'<sheet/>'.repeat(501)}`);
    expect(await refusal(zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) }))).toContain('more than 500 sheets');
    const sparse = await edited(/<\/sheetData>/, `${'<row><c r="SF1"><v>1</v></c></row>'.repeat(40_001)}</sheetData>`);
    expect(await refusal(sparse)).toContain('more than 20,000,000 cells');
    const bomb = Buffer.from(zipSync({ '_rels/.rels': new Uint8Array(2 ** 22) }));
    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect(await refusal(bomb)).toContain('damaged');
  });

  test('a workbook that is cut short, or too large unpacked, is refused', async () => {
    expect(await refusal((await workbook()).subarray(0, 900))).toContain('damaged');
    // Deflate packs at most 1,032 to one, so a sound zip needs some 300 kB to claim 300 MB.
    const noise = createHash('shake256', { outputLength: 400_000 }).digest();
    const large = Buffer.from(zipSync({ 'a.xml': noise }));
    // The unpacked size stands 24 bytes into the entry of the zip's directory.
    large.writeUInt32LE(300 * 2 ** 20, large.lastIndexOf('PK\x01\x02') + 24);
    expect(await refusal(large)).toContain('the workbook is 300 MB');
  });
});
