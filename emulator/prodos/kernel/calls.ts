// The machine language interface: JSR $BF00, then a call's number and the address of its parameters.
import type { Routine } from '../../firmware/machine.ts';
import { overlay } from '../overlay.ts';
import { FAULT, refuse, VolumeError } from '../volume/errors.ts';
import * as filing from './filing.ts';
import * as housekeeping from './housekeeping.ts';
import type { Kernel, Parameters } from './kernel.ts';
import { CLOCK_DRIVER, INTERRUPT_HANDLERS, PARAMETERS } from './locations.ts';

type Call = readonly [
  number: number,
  parameters: number,
  cycles: number,
  run: (kernel: Kernel, list: Parameters) => void,
];

const INTERRUPT_NUMBERS = [1, 2, 3, 4];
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
  ALLOC_INTERRUPT: [0x40, 2, 300, addInterrupt],
  DEALLOC_INTERRUPT: [0x41, 1, 300, removeInterrupt],
  READ_BLOCK: [0x80, 3, 500, housekeeping.readBlock],
  WRITE_BLOCK: [0x81, 3, 500, housekeeping.writeBlock],
  CREATE: [0xc0, 7, 10500, housekeeping.create],
  DESTROY: [0xc1, 1, 16000, housekeeping.destroy],
  RENAME: [0xc2, 2, 12500, housekeeping.rename],
  SET_FILE_INFO: [0xc3, 7, 4800, housekeeping.setInfo],
  GET_FILE_INFO: [0xc4, 10, 4000, housekeeping.getInfo],
  ON_LINE: [0xc5, 2, 2400, housekeeping.onLine],
  SET_PREFIX: [0xc6, 1, 3000, housekeeping.setPrefix],
  GET_PREFIX: [0xc7, 1, 600, housekeeping.getPrefix],
  OPEN: [0xc8, 3, 6000, filing.open],
  NEWLINE: [0xc9, 3, 400, filing.newline],
  READ: [0xca, 4, 1200, filing.read],
  WRITE: [0xcb, 4, 1700, filing.write],
  CLOSE: [0xcc, 1, 1200, filing.close],
  FLUSH: [0xcd, 1, 600, filing.flush],
  SET_MARK: [0xce, 2, 1100, filing.setMark],
  GET_MARK: [0xcf, 2, 650, filing.getMark],
  SET_EOF: [0xd0, 2, 1050, filing.setEnd],
  GET_EOF: [0xd1, 2, 650, filing.getEnd],
  SET_BUF: [0xd2, 2, 17000, filing.setBuffer],
  GET_BUF: [0xd3, 2, 400, filing.getBuffer],
} as const satisfies Record<string, Call>;

export type CallName = keyof typeof CALLS;

/** Returns the fault's code, or 0. */
export function makeCall(kernel: Kernel, number: number, list: Parameters): number {
  const { globals, machine } = kernel;
  globals.error = 0;
  try {
    const [, count, cycles, run] = Object.values(CALLS).find(([each]) => each === number) ?? refuse('badCall');
    if (list.count !== count) refuse('badParameterCount');
    machine.charge(cycles);
    run(kernel, list);
  } catch (thrown) {
    if (!(thrown instanceof VolumeError)) throw thrown;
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
