import type { Applesoft } from '../applesoft/applesoft.ts';
import type { Drive } from '../dos/drive.ts';
import type { PartName } from '../firmware/part-names.ts';

/** Code that many programs never reach, so that a page can leave it unloaded. Calling it installs it in a machine. */
export type Part = (basic: Applesoft, dos: Drive | undefined) => void;

/** The parts that have come. A machine looks again each time that it runs. */
export type Parts = Partial<Record<PartName, Part>>;
