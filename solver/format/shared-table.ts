/** A flat matrix for this many sites, which passes to another thread without being copied. */
export function sharedTable(sites: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(sites * sites * Int32Array.BYTES_PER_ELEMENT));
}
