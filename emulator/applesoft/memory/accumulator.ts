// Machine code expects the latest value in the zero page, so it is copied there and back at the border.
import type { Applesoft } from '../applesoft.ts';
import type { ValueType } from '../code/translator.ts';
import { readAccumulator, writeAccumulator } from '../numbers/index.ts';
import { ACCUMULATOR, LAST_TEMPORARY, RESULT_WORD, VALUE_TYPE } from '../zero-page.ts';
import { DESCRIPTOR_SIZE } from './names.ts';
import { NO_DESCRIPTOR } from './strings.ts';

/** Three bytes of the zero page that Applesoft leaves at zero, for a string variable that does not exist. */
const EMPTY_DESCRIPTOR = 0x64;

export function publishValue(basic: Applesoft, type: ValueType): void {
  const { ram, address } = basic;
  ram[VALUE_TYPE] = type === 'string' ? 0xff : 0;
  writeAccumulator(ram, ACCUMULATOR, basic.number);
  if (type === 'number') return;
  if (address === ram[LAST_TEMPORARY]) ram.copyWithin(ACCUMULATOR, address, address + DESCRIPTOR_SIZE);
  if (address === NO_DESCRIPTOR) ram.fill(0, EMPTY_DESCRIPTOR, EMPTY_DESCRIPTOR + DESCRIPTOR_SIZE);
  basic.bus.setWord(RESULT_WORD, address === NO_DESCRIPTOR ? EMPTY_DESCRIPTOR : address);
}

export function takeValue(basic: Applesoft): ValueType {
  basic.number = readAccumulator(basic.ram, ACCUMULATOR);
  basic.address = basic.bus.word(RESULT_WORD);
  return basic.ram[VALUE_TYPE] > 0x7f ? 'string' : 'number';
}
