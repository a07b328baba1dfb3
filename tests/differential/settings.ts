import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AppleIIe } from '../../emulator/index.ts';

function wholeNumber(name: string, fallback: number): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (!/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}"`);
  return Number(text);
}

async function loadReference(path: string): Promise<typeof AppleIIe> {
  const module = await import(pathToFileURL(resolve(path)).href);
  if (typeof module.AppleIIe !== 'function') throw new Error(`APPLESOFT_REFERENCE: ${path} does not export AppleIIe`);
  return module.AppleIIe;
}

const referencePath = process.env.APPLESOFT_REFERENCE;

/** The machine to compare with. Without it the differential tests are skipped. */
export const Reference = referencePath ? await loadReference(referencePath) : undefined;
export const SEED = wholeNumber('DIFFERENTIAL_SEED', 1);
export const PROGRAMS = wholeNumber('DIFFERENTIAL_PROGRAMS', 400);
export const OPERATIONS = wholeNumber('DIFFERENTIAL_OPERATIONS', 40_000);
