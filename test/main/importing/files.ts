import { importFleet, importOrders } from '../../../main/importing/index.ts';

export const bytesOf = (...lines) => Buffer.from(lines.join('\n'));
export const ordersIn = (...lines) => importOrders(bytesOf(...lines));
export const fleetIn = (...lines) => importFleet(bytesOf(...lines));

/** Orders at one position, one for each row of cells under these headers. Semicolons leave commas free. */
export function ordersWith(headers, rows, options = {}) {
  const lines = rows.map((cells, index) => `${index + 1};Shop;47.14;9.52;${cells}`);
  return importOrders(bytesOf(`order;customer;lat;lon;${headers}`, ...lines), options);
}
