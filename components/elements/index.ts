export { ApplesoftConsole } from './applesoft-console.ts';
export { ApplesoftListing } from './applesoft-listing.ts';
export type { ApplesoftEventMap, ApplesoftOutputDetail } from './host-types.ts';
export type { ApplesoftErrorDetail } from './machine-element.ts';
