import fc from 'fast-check';
import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { Session } from '../../../emulator/session/index.ts';
import { readText } from '../../../emulator/source/index.ts';
import { programOf } from '../../../emulator/source/program.ts';
import { screenLines } from '../../../emulator/video/index.ts';

export const SEEDED = { seed: 1983, numRuns: 150 };

export const CLEAN = `10 REM A Tiny Program
20 DATA one, Two,"3: x"
30 FOR I = 1 TO 3: READ A$: PRINT "It's ";A$;TAB( 20);-I: NEXT
40 IF I >= 4 THEN PRINT "done - and dusted, with a string that LIST must wrap": GOTO 60
50 PRINT "never"
60 END
`;

/** What would be in memory, as something that reads well in a failure. */
export const stored = (listing) =>
  programOf(listing.lines).map(({ number, tokens }) => `${number}:${JSON.stringify(String.fromCharCode(...tokens))}`);

export const storedFrom = (text) => stored(readText(text));

export function runText(source, options = {}) {
  const apple = new AppleIIe({ dos: false });
  const session = new Session(apple, { source, ...options });
  let output = '';
  session.onOutput = (text) => {
    output += text;
  };
  session.run(20e6);
  session.flush();
  return { apple, session, output };
}

/** LIST's rows as copied from the screen, without the spaces at their ends. */
export const listedOnScreen = (text, setup = []) => runText(`${text}\nLIST`, { setup }).output.replace(/ +$/gm, '');

export const screenOf = (apple) => screenLines(apple).join('\n').trim();

const name = fc.constantFrom('A', 'B2', 'X', 'Y%', 'ZZ', 'Q(1)', 'LIVES');
const number = fc.oneof(fc.nat(9), fc.nat(99999), fc.constantFrom('.5', '1E3', '2.5E-3')).map(String);
const value = fc.oneof(
  name,
  number,
  name.map((each) => `INT(${each})`),
  number.map((each) => `-${each}`),
);
const expression = fc
  .tuple(value, fc.array(fc.tuple(fc.constantFrom('+', '*', '>=', '<>', ' AND ', ' OR '), value), { maxLength: 2 }))
  .map((parts) => parts.flat(2).join(''));
const words = fc
  .array(fc.constantFrom('HELLO', 'print', 'TO', '10', '200 ', ' ', '   ', ':', ',', 'RUN', '?'), { maxLength: 12 })
  .map((each) => each.join(' '));
const statement = fc.oneof(
  fc.tuple(name, expression).map(([target, result]) => `${target}=${result}`),
  words.map((text) => `PRINT "${text}"`),
  expression.map((each) => `PRINT ${each};`),
  expression.map((each) => `IF (${each}) THEN GOSUB 1000`),
  number.map((each) => `COLOR=${each}`),
  fc.constantFrom('RETURN', 'INVERSE', 'HOME', 'FOR I=1 TO 10 STEP 2', 'NEXT', 'DATA 1, 2,THREE', 'DATA4'),
);
const line = fc
  .tuple(fc.array(statement, { minLength: 1, maxLength: 3 }), fc.option(words))
  .map(([statements, remark]) => [...statements, ...(remark === null ? [] : [`REM ${remark}`.trimEnd()])].join(':'))
  .filter((text) => text.length < 230);

/** Sound programs, not meant to be run, whose first line starts with a keyword. */
export const programs = fc
  .array(line, { minLength: 1, maxLength: 8 })
  .map((lines) => ['TEXT', ...lines].map((text, at) => `${(at + 1) * 10} ${text}`).join('\n'));
