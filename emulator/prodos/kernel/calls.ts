// The machine language interface: JSR $BF00, then a call's number and the address of its parameters.
import type { Routine } from '../../firmware/machine.ts';
import { overlay } from '../overlay.ts';
import { FAULT, refuse, VolumeError } from '../volume/errors.ts';
import * as filing from './filing.ts';
import * as housekeeping from './housekeeping.ts';
import type { Kernel, Parameters } from './kernel.ts';
import { CLOCK_DRIVER, INTERRUPT_HANDLERS, PARAMETERS } from './locations.ts';
import { chargeTransfers } from './pace.ts';

type Call = readonly [
  number: number,
  parameters: number,
  /** What it always takes if it succeeds: cycles, and blocks transferred. Searches and data are charged apart. */
  cycles: number,
  transfers: number,
  run: (kernel: Kernel, list: Parameters) => void,
];

const INTERRUPT_NUMBERS = [1, 2, 3, 4];
const REFUSAL_CYCLES = 700;
const QUIT = 0x65;
const GET_TIME = 0x82;

function handlerPlace(number: number): number {
  return INTERRUPT_HANDLERS + 2 * (number - 1);
}

/** Nothing here interrupts, so the handler is only noted. */
function addInterrupt({ machine: { bus } }: Kernel, list: Parameters): void {
  const number = INTERRUPT_NUMBERS.find((each) => !bus.word(handlerPlace(each))) ?? refuse('interruptTableFull');
  bus.setWord(handlerPlace(number), list.data > 0xff ? list.data : refuse('badParameter'));
  list.reference = number;
}

function removeInterrupt({ machine: { bus } }: Kernel, { reference }: Parameters): void {
  bus.setWord(handlerPlace(INTERRUPT_NUMBERS.includes(reference) ? reference : refuse('badParameter')), 0);
}

export const CALLS = {
  ALLOC_INTERRUPT: [0x40, 2, 300, 0, addInterrupt],
  DEALLOC_INTERRUPT: [0x41, 1, 300, 0, removeInterrupt],
  READ_BLOCK: [0x80, 3, 300, 1, housekeeping.readBlock],
  WRITE_BLOCK: [0x81, 3, 300, 1, housekeeping.writeBlock],
  CREATE: [0xc0, 7, 5600, 6, housekeeping.create],
  DESTROY: [0xc1, 1, 9700, 4, housekeeping.destroy],
  RENAME: [0xc2, 2, 6100, 4, housekeeping.rename],
  SET_FILE_INFO: [0xc3, 7, 1550, 2, housekeeping.setInfo],
  GET_FILE_INFO: [0xc4, 10, 1120, 0, housekeeping.getInfo],
  ON_LINE: [0xc5, 2, 2200, 1, housekeeping.onLine],
  SET_PREFIX: [0xc6, 1, 700, 0, housekeeping.setPrefix],
  GET_PREFIX: [0xc7, 1, 600, 0, housekeeping.getPrefix],
  OPEN: [0xc8, 3, 2850, 1, filing.open],
  NEWLINE: [0xc9, 3, 630, 0, filing.newline],
  READ: [0xca, 4, 1540, 0, filing.read],
  WRITE: [0xcb, 4, 1730, 0, filing.write],
  CLOSE: [0xcc, 1, 650, 0, filing.close],
  FLUSH: [0xcd, 1, 610, 0, filing.flush],
  SET_MARK: [0xce, 2, 850, 0, filing.setMark],
  GET_MARK: [0xcf, 2, 660, 0, filing.getMark],
  SET_EOF: [0xd0, 2, 1000, 0, filing.setEnd],
  GET_EOF: [0xd1, 2, 660, 0, filing.getEnd],
  SET_BUF: [0xd2, 2, 17000, 0, filing.setBuffer],
  GET_BUF: [0xd3, 2, 400, 0, filing.getBuffer],
} as const satisfies Record<string, Call>;

export type CallName = keyof typeof CALLS;

/** Returns the fault's code, or 0. */
export function makeCall(kernel: Kernel, number: number, list: Parameters): number {
  const { globals, machine } = kernel;
  globals.error = 0;
  try {
    const [, count, cycles, transfers, run] =
      Object.values(CALLS).find(([each]) => each === number) ?? refuse('badCall');
    if (list.count !== count) refuse('badParameterCount');
    run(kernel, list);
    machine.charge(cycles);
    chargeTransfers(kernel, transfers);
  } catch (thrown) {
    if (!(thrown instanceof VolumeError)) throw thrown;
    machine.charge(REFUSAL_CYCLES);
    globals.error = FAULT[thrown.fault];
  }
  if (kernel.written) kernel.onWrite?.();
  kernel.written = false;
  return globals.error;
}

/** Leaves the fault's code in A, with carry set if there is one. `quit` does not return. */
export function* callFromCode(kernel: Kernel, quit: () => Routine): Routine {
  const { machine, globals } = kernel;
  const { bus, cpu, ram } = machine;
  const inline = cpu.pullWord() + 1;
  const number = bus.read(inline & 0xffff);
  globals.caller = inline + 3;
  cpu.pushWord(globals.caller - 1);
  if (number === QUIT) yield* quit();
  if (number === GET_TIME) yield* machine.call(CLOCK_DRIVER);
  const fault = number === GET_TIME ? 0 : makeCall(kernel, number, overlay(ram, bus.word(inline + 1), PARAMETERS));
  cpu.a = cpu.setFlagsFrom(fault);
  cpu.carry = fault > 0;
}
