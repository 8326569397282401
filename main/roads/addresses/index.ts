/** Addresses: listed from an extract while a map is built, and found as people type them. */
export { openAddressBook } from './address-book.ts';
export { findAddress, type Hints, suggestAddresses } from './find-address.ts';
export { addressPart } from './listing/address-part.ts';
export { afterEdit, centreOf, type LocatedSite, locateSites, needsLocating } from './locate-sites.ts';
