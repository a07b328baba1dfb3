import { describe, expect, test } from 'vitest';
import { layOut } from '../../../components/elements/figures/memory/layout.ts';
import { hiresProgram, loresProgram, MOST_MARKS } from '../../../components/elements/figures/picker/programs.ts';
import { runProgram } from '../../../components/elements/figures/shared/run-program.ts';
import { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { litDots } from './screen.ts';

describe('the pickers', () => {
  test('set the colour only when it changes', () => {
    const marks = [0, 1, 2, 3].map((x) => ({ x, y: 39, color: x < 3 ? 9 : 2 }));
    expect(loresProgram(marks)).toBe('10 GR\n20 COLOR= 9: PLOT 0,39: PLOT 1,39\n30 PLOT 2,39\n40 COLOR= 2: PLOT 3,39');
  });

  test('carry a long line on with HPLOT TO, and start a new one without', () => {
    const marks = [0, 1, 2, 3, 4, 9].map((x) => ({ x, y: 5, color: 3, joined: x > 0 && x < 9 }));
    expect(hiresProgram(marks).split('\n').slice(2)).toEqual([
      '30 HPLOT 0,5 TO 1,5 TO 2,5 TO 3,5',
      '40 HPLOT TO 4,5',
      '50 HPLOT 9,5',
    ]);
  });

  test('draw a line in its new colour, which HPLOT TO would not', () => {
    const marks = [
      { x: 0, y: 0, color: 3 },
      { x: 5, y: 0, color: 1, joined: true },
    ];
    expect([...litDots(runProgram(hiresProgram(marks)).apple)]).toEqual(['1,0', '3,0', '5,0']);
  });

  test('write no program so long that HGR would erase it', () => {
    const marks = Array.from({ length: MOST_MARKS }, (_, at) => ({ x: 279, y: 159, color: at % 2, joined: at > 0 }));
    const { apple, error } = runProgram(hiresProgram(marks));
    expect(error).toBeUndefined();
    expect(new Inspector(apple.ram).regions()[0].end).toBeLessThan(0x2000);
  });
});

describe('the memory map', () => {
  const CHOICES = { dos: true, lomem: false, elements: 100, strings: 100, collect: false };
  function area(name, choices) {
    const { start, end } = layOut({ ...CHOICES, ...choices }).areas.find((area) => area.name === name);
    return { start, size: end - start };
  }

  test('shows the sizes that the program leaves', () => {
    expect(area('arrays').size).toBe(7 + 101 * 5);
    expect(area('strings').size).toBe(9 + 90 * 2 + 3);
    expect(area('DOS')).toEqual({ start: 38400, size: 10752 });
  });

  test('follows each switch', () => {
    expect(area('DOS', { dos: false }).size).toBe(0);
    expect(area('variables', { lomem: true }).start).toBe(24576);
    expect(area('strings', { strings: 6000, collect: true }).size).toBe(4);
  });

  test('reports an array that does not fit', () => {
    expect(layOut({ ...CHOICES, elements: 9500 }).error).toBe('OUT OF MEMORY');
  });
});
