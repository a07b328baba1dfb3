// Addresses and behaviour are those of the Apple IIe Reference Manual.
import { expect, test } from 'vitest';
import { Bus } from '../../../emulator/hardware/bus.ts';

test('the language card takes two reads to become writable, and has two banks at $D000', () => {
  const bus = new Bus();
  bus.read(0xc080);
  bus.read(0xc083);
  bus.write(0xd000, 1);
  expect(bus.read(0xd000)).toBe(0);
  bus.read(0xc083);
  bus.write(0xd000, 2);
  bus.write(0xe000, 3);
  bus.read(0xc08b);
  expect([bus.read(0xd000), bus.read(0xe000)]).toEqual([0, 3]);
  bus.read(0xc083);
  expect(bus.read(0xd000)).toBe(2);
  bus.read(0xc082);
  expect(bus.read(0xe000)).toBe(0x4c);
});

test('auxiliary memory is switched apart for writes, reads and the zero page', () => {
  const bus = new Bus();
  bus.write(0xc005, 0);
  bus.write(0x2000, 7);
  bus.write(0x10, 8);
  expect([bus.read(0x2000), bus.auxRam[0x2000], bus.ram[0x10]]).toEqual([0, 7, 8]);
  bus.write(0xc003, 0);
  bus.write(0xc009, 0);
  expect([bus.read(0x2000), bus.read(0x10)]).toEqual([7, 0]);
});

test('under 80STORE the page switch picks the bank of text page 1, until 80STORE goes off', () => {
  const bus = new Bus();
  bus.write(0xc001, 0);
  bus.read(0xc055);
  bus.write(0x400, 1);
  bus.write(0x2000, 2);
  bus.write(0xc000, 0);
  bus.write(0x401, 3);
  expect([bus.auxRam[0x400], bus.ram[0x2000], bus.ram[0x401]]).toEqual([1, 2, 3]);
});

test('the strobe address clears the key and says whether one is held', () => {
  const bus = Object.assign(new Bus(), { key: 0xc1, keyDown: true });
  expect([bus.read(0xc000), bus.read(0xc010), bus.read(0xc000)]).toEqual([0xc1, 0xc1, 0x41]);
  bus.keyDown = false;
  expect(bus.read(0xc010)).toBe(0x41);
});

test('annunciators and the game strobe answer to reads and writes', () => {
  const bus = new Bus();
  bus.read(0xc05b);
  bus.write(0xc05f, 0);
  bus.read(0xc040);
  expect([bus.annunciators, bus.strobes]).toEqual([[false, true, false, true], 1]);
});

test('only a write to a watched address is noticed', () => {
  const bus = new Bus();
  bus.watched[0x801] = 1;
  bus.write(0x802, 1);
  bus.noteWritten(0x700, 0x801);
  expect(bus.watchedWritten).toBe(false);
  bus.write(0x801, 1);
  expect(bus.watchedWritten).toBe(true);
});

// A line is 25 cycles of blanking and then 40 bytes; a frame is 192 lines drawn and 70 blank.
test.each([
  ['the first byte of text', {}, 0, 25, 0x400],
  ['the blanking before it', {}, 0, 1, 0x468],
  ['the end of text row 9', {}, 75, 64, 0x4cf],
  ['the vertical blank', {}, 192, 25, 0x478],
  ['the last line of the frame', {}, 261, 25, 0x7f8],
  ['text page 2', { page2: true }, 0, 25, 0x800],
  ['page 1 under 80STORE', { page2: true, store80: true }, 0, 25, 0x400],
  ['hi-res line 65', { text: false, hires: true }, 65, 26, 0x2429],
  ['the text under mixed hi-res', { text: false, hires: true, mixed: true }, 160, 25, 0x650],
])('the floating bus reads %s', (_, switches, line, cycle, address) => {
  const bus = new Bus();
  Object.assign(bus.switches, switches);
  bus.cycles = 3 * 17030 + 65 * line + cycle;
  bus.ram[address] = 0xd5;
  expect([bus.read(0xc030), bus.read(0xc061)]).toEqual([0xd5, 0x55]);
});
