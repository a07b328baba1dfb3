import { BASIC_COLD_START, BASIC_WARM_START } from '../addresses.ts';
import { BELL } from '../characters.ts';
import { beep, click, wait } from '../delays.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { moveRange, nextInBothRanges, nextInRange } from '../memory-range.ts';
import { beepAndRestart, coldStart, resetMachine, startBasic, vouchForResetHandler } from '../reset.ts';
import { setInputSlot, setOutputSlot } from '../slots.ts';
import { RESET_HANDLER } from '../zero-page.ts';
import { entryTable } from './entry.ts';

function* beepForBell(machine: Machine): Routine {
  machine.cpu.compare(machine.cpu.a, BELL);
  if (machine.cpu.zero) yield* beep(machine);
}

function doNothing(): void {}

// biome-ignore format: a table
export const SYSTEM_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xf831, 'RTS1', 'Returns at once.', doNothing],
  [0xfa62, 'RESET', 'Does what Control-Reset does, but for the memory switches.', resetMachine],
  [0xfa81, 'NEWMON', 'Beeps and goes through the Reset vector, or starts cold.', beepAndRestart],
  [0xfa92, 'NEWMON+17', 'Goes through the Reset vector, with no beep or check.', (m) => m.jump(m.bus.word(RESET_HANDLER))],
  [0xfa9b, 'FIXSEV', 'Points the Reset vector at Applesoft and starts that afresh.', startBasic],
  [0xfaa6, 'PWRUP', 'Starts cold, as when switched on.', coldStart],
  [0xfaba, 'SLOOP', 'Looks for a disk card to start from and, finding none, starts Applesoft afresh.', startBasic],
  [0xfb6f, 'SETPWRC', 'Sets the power-up byte to match the Reset vector at $3F2.', vouchForResetHandler],
  [0xfbd9, 'BELL1', 'Beeps if A holds $87.', beepForBell],
  [0xfbdd, 'BELL1+4', 'Beeps for a tenth of a second.', beep],
  [0xfbe2, 'BELL1+9', 'Beeps with no pause first.', (m) => click(m)],
  [0xfbe4, 'BELL2', 'Beeps for Y clicks of the speaker.', (m) => click(m, m.cpu.y)],
  [0xfbef, 'RTS2B', 'Returns at once.', doNothing],
  [0xfc2b, 'RTS4', 'Returns at once.', doNothing],
  [0xfca8, 'WAIT', 'Waits (26 + 27A + 5A²) / 2 cycles, and leaves A at 0.', (m) => wait(m, m.cpu.a)],
  [0xfcb4, 'NXTA4', 'Adds 1 to $42-$43, then goes on as NXTA1.', (m) => void nextInBothRanges(m)],
  [0xfcba, 'NXTA1', 'Adds 1 to $3C-$3D, setting the carry if it had reached $3E-$3F.', (m) => void nextInRange(m)],
  [0xfcc9, 'HEADR', 'Writes a leader tone, which this tape does not need.', doNothing],
  [0xfe1c, 'SETMDZ-1', 'Does nothing that a program sees.', doNothing],
  [0xfe1f, 'IDROUTINE', 'Returns at once, as on every machine before the IIGS.', doNothing],
  [0xfe2c, 'MOVE', 'Copies the range $3C-$3D to $3E-$3F to the address in $42-$43. Y must be 0.', moveRange],
  [0xfe89, 'SETKBD', 'Takes input from the keyboard, as IN#0 does.', (m) => setInputSlot(m, 0)],
  [0xfe8b, 'INPORT', 'Takes input from slot A.', (m) => setInputSlot(m, m.cpu.a)],
  [0xfe93, 'SETVID', 'Sends output to the 40-column screen, as PR#0 does.', (m) => setOutputSlot(m, 0)],
  [0xfe95, 'OUTPORT', 'Sends output to slot A.', (m) => setOutputSlot(m, m.cpu.a)],
  [0xfeb0, 'XBASIC', 'Starts Applesoft afresh.', (m) => m.jump(BASIC_COLD_START)],
  [0xfeb3, 'BASCONT', 'Goes back to the Applesoft prompt.', (m) => m.jump(BASIC_WARM_START)],
  [0xfec2, 'TRACE', 'Returns at once: only the first Monitor could trace.', doNothing],
  [0xff58, 'IORTS', 'Returns at once.', doNothing],
]);
