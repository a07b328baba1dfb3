import { type AppleIIeOptions, CoreIIe } from './core.ts';
import { ALL_PARTS } from './parts/index.ts';

/** An original Apple IIe. It starts at the `]` prompt, and time passes only in `run`. */
export class AppleIIe extends CoreIIe {
  constructor(options: AppleIIeOptions = {}) {
    super(options, ALL_PARTS);
  }
}
