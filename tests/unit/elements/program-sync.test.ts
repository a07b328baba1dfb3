import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editText, readLines } from '../../../components/elements/playground/edit-text.ts';
import { ProgramSync } from '../../../components/elements/playground/program-sync.ts';
import { editsBetween } from '../../../components/runtime/line-edits.ts';
import { DiskShare } from '../../../components/runtime/worker/disk-share.ts';
import { HostedMachine } from '../../../components/runtime/worker/hosted-machine.ts';

/** An editor and a machine, joined as the playground joins them. */
function playground(text: string, run = false) {
  const reports = [];
  const machine = new HostedMachine(new DiskShare(() => {}), (_, news) => reports.push(...structuredClone(news)));
  const obey = (command) => machine.obey(structuredClone(command), 0);
  const desk = {
    text,
    output: '',
    notices: [],
    replacements: 0,
    /** Runs the machine for up to five emulated seconds. */
    rest() {
      for (let slice = 0; slice < 100 && machine.busy; slice++) machine.advance(50_000);
      desk.hear();
    },
    hear() {
      machine.report(0);
      for (const report of reports.splice(0)) {
        sync.onMachineEvent(report);
        if (report.type === 'output') desk.output += report.text;
        if (report.type === 'notice') desk.notices.push(report.text);
      }
    },
    press: (keys: string) => obey({ type: 'keys', codes: [...Buffer.from(keys.replaceAll('\n', '\r'))] }),
    enter(...lines: string[]) {
      desk.output = '';
      desk.press(`${lines.join('\n')}\n`);
      desk.rest();
      return desk.output.replace(/ +/g, ' ').trim();
    },
    write(text: string) {
      desk.text = text;
      sync.textChanged();
    },
    settle: () => sync.settle(),
    obey,
  };
  const sync = new ProgramSync({
    machine: () => ({ status: {}, tellEditor: (request) => obey({ type: 'editor', request }) }),
    text: () => desk.text,
    source: () => desk.text,
    edited: ({ text, isReplaced }) => {
      desk.text = text;
      desk.replacements += Number(isReplaced);
    },
  });
  obey({ type: 'start', run: 1, program: { source: run ? text : undefined, dos: true, sharedDisk: false } });
  desk.rest();
  return desk;
}

test('LIST, RUN and SAVE at the prompt see the editor’s text, run or not', () => {
  const desk = playground('10 PRINT "OLD"\n20 END');
  expect(desk.enter('RUN')).toBe('OLD');
  desk.write('10 print "NEW"\n20 END');
  expect(desk.enter('LIST 10')).toBe('10 PRINT "NEW"');
  desk.write('5 PRINT "SAVED"\n6 END');
  desk.enter('SAVE A', 'NEW');
  expect([desk.text, desk.replacements]).toEqual(['', 1]);
  desk.write('1 REM\n2 REM');
  desk.enter('LOAD A');
  expect([desk.text, desk.replacements]).toEqual(['5 PRINT "SAVED"\n6 END', 2]);
});

test('typed lines take their places, and the other rows stay as they were written', () => {
  const desk = playground('10 for i=1to3\n\n  20 ?i\n30 next\nRUN\n');
  desk.enter('15 X=1', '5 HOME', '40 END', '30 NEXT I');
  expect(desk.text).toBe('5 HOME\n10 for i=1to3\n15 X = 1\n\n  20 ?i\n30 NEXT I\n40 END\nRUN\n');
  desk.enter('15', 'DEL 30,40');
  expect([desk.text, desk.replacements]).toEqual(['5 HOME\n10 for i=1to3\n\n  20 ?i\nRUN\n', 0]);
  desk.obey({ type: 'paste', text: '1 REM A\n2 REM B\n' });
  desk.rest();
  expect(desk.text).toMatch(/^1 REM A\n2 REM B\n5 HOME\n10 for/);
});

test('variables and CONT last until a line really changes', () => {
  const desk = playground('10 A = 7: STOP\n20 PRINT A', true);
  desk.write('10 a=7:stop\n\n20 ? a');
  expect(desk.enter('CONT')).toBe('7');
  desk.write('10 A = 8');
  expect(desk.enter('PRINT A')).toBe('0');
});

test('a change made during a run is seen by a command that was typed ahead', () => {
  const desk = playground('10 GET A$', true);
  desk.write('10 REM LATER');
  expect(desk.enter('XLIST')).toBe('10 REM LATER');
});

test.each(['10 PRINT 1: NEW', '10 PRINT 1\n20 END\nNEW', '10 PRINT 1: DEL 10,10'])(
  'Run of %j does not change the text',
  (text) => {
    const desk = playground(text, true);
    expect(desk.enter('LIST')).toMatch(/^10 PRINT 1/);
    expect(desk.text).toBe(text);
  },
);

test('a program that is overwritten, or left behind, comes back from the editor', () => {
  const text = Array.from({ length: 200 }, (_, at) => `${at} REM ${'X'.repeat(40)}`).join('\n');
  for (const command of ['HGR: TEXT', 'POKE 104,96: POKE 24576,0: POKE 24578,0']) {
    const desk = playground(text);
    expect(desk.enter(command, 'LIST 199'), command).toMatch(/^199 REM X/);
    expect(desk.text).toBe(text);
  }
});

test.each(['10 PRINT PEEK(2065)\n#bytes A9 D8 60 01', '20 PRINT 1\n10 PRINT 2\n#keep-order'])(
  'what typing cannot give survives SAVE and LOAD: %j',
  (text) => {
    const desk = playground(text);
    desk.enter('SAVE A', 'NEW');
    expect(desk.text).toBe('');
    desk.enter('LOAD A');
    expect(desk.text).toBe(text);
  },
);

test('settling brings in a line that the machine has yet to take', async () => {
  const desk = playground('10 END');
  desk.press('20 PRINT "JUST TYPED"\n');
  const settled = desk.settle();
  desk.hear();
  await settled;
  expect(desk.text).toBe('10 END\n20 PRINT "JUST TYPED"');
});

test('text that the machine cannot hold is named at the prompt, and stays in the editor', () => {
  const desk = playground('10 PRINT "π"\n20 END');
  desk.enter('30 REM');
  expect(desk.notices).toEqual([expect.stringMatching(/line 10.*U\+03C0/)]);
  expect(desk.text).toBe('10 PRINT "π"\n20 END\n30 REM');
});

test('edited text always reads as the edited program', () => {
  const line = fc.tuple(fc.nat(12), fc.constantFrom('?1', 'REM x', 'a=b+1', 'END')).map((parts) => parts.join(' '));
  const text = fc.array(fc.oneof(line, line, fc.constant(''))).map((rows) => rows.join('\n'));
  const property = fc.property(text, text, (before, after) => {
    const wanted = readLines(after).lines;
    expect(readLines(editText(before, { edits: editsBetween(readLines(before).lines, wanted) }).text).lines).toEqual(
      wanted,
    );
  });
  fc.assert(property, { seed: 6502, numRuns: 300 });
});
