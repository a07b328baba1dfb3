export { ApplesoftConsole } from './applesoft-console.ts';
export { ApplesoftListing } from './applesoft-listing.ts';
export type { ApplesoftErrorDetail } from './machine-element.ts';
