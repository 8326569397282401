/** Generated spreadsheets. Row `n` of each is for customer `n`. */
import { zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';

export const ROWS = 10_000;
export const LINES_AN_ORDER = 5;

type Cells = (string | number)[];

const rowsOf = (head: string, cells: (row: number) => Cells, length = ROWS): Cells[] => [
  head.split(','),
  ...Array.from({ length }, (_, at) => cells(at + 1)),
];
const place = (row: number): Cells => [
  `Shop ${row}`,
  `Market Street ${row}`,
  (47_000 + 3 * (row % 100)) / 1000,
  (9_400 + 3 * Math.floor(row / 100)) / 1000,
];
const kgOf = (row: number): number => 20 - (row % 13);

export const sites = (): Cells[] =>
  rowsOf('customer no,name,address,lat,lon,Mon-Sun,service (min)', (row) => [
    `C${row}`,
    ...place(row),
    '07:00-12:00 / 13:30-17:00',
    5 + (row % 4),
  ]);

export const orders = (date: string, length = ROWS): Cells[] =>
  rowsOf(
    'order,date,customer,address,lat,lon,weight (kg),from,to,service (min),notes',
    (row) => [`A${row}`, date, ...place(row), kgOf(row), `${6 + (row % 6)}:30`, `${13 + (row % 4)}:00`, 5, 'Side door'],
    length,
  );

export const lines = (date: string): Cells[] =>
  rowsOf('order,line,cust no,date,article,temp,cases,kg', (row) => {
    const order = Math.ceil(row / LINES_AN_ORDER);
    return [`L${order}`, row, `C${order}`, date, `Article ${row % 50}`, ['DRY', 'CHL', 'FRZ'][row % 3], 2, kgOf(row)];
  });

export const asCsv = (rows: Cells[]): Buffer => Buffer.from(rows.map((cells) => cells.join(',')).join('\r\n'));

export const asWorkbook = (rows: Cells[]): Promise<Buffer> =>
  writeXlsxFile(rows.map((cells) => cells.map((value) => ({ value })))).toBuffer();

export const swollenWorkbook = (megabytes: number): Uint8Array =>
  zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(megabytes * 2 ** 20) }, { level: 1 });
