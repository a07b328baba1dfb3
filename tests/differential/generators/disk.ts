// Families for DOS: its commands at the prompt, and text files from a program.
import type { Dice } from '../dice.ts';
import { numbered } from './layout.ts';
import { compound, ordinary, print, variableList } from './statements.ts';

function fileName(dice: Dice): string {
  return dice.pick(['ONE', 'ONE', 'ONE', 'TWO', 'TWO', 'A LONG NAME']);
}

function command(dice: Dice): string {
  const oddOption = dice.chance(6) ? dice.pick([',V254', ',V1', ',D1', ',S6', ',D3', ',L0', ',Q', ',']) : '';
  const text = dice.weighted(
    [5, () => `SAVE ${fileName(dice)}`],
    [6, () => `${dice.pick(['LOAD', 'LOAD', 'DELETE', 'LOCK', 'UNLOCK', 'VERIFY'])} ${fileName(dice)}`],
    [1, () => `RENAME ${fileName(dice)},${fileName(dice)}`],
    [2, () => `BSAVE ${fileName(dice)},A${dice.pick(['$801', '2049'])},L${dice.pick([1, 20, 252, 253, 700])}`],
    [2, () => `BLOAD ${fileName(dice)},A${dice.pick(['$2000', '16384'])}`],
    [3, () => 'CATALOG'],
    [1, () => dice.pick(['MON C,I,O', 'MON C', 'NOMON C,I,O', 'CLOSE'])],
  );
  return text + oddOption;
}

export function diskCommands(dice: Dice): string[] {
  const line = () =>
    dice.weighted(
      [8, () => command(dice)],
      [2, () => `${dice.between(1, 50)} ${compound(dice, ordinary)}`],
      [1, () => `${dice.between(1, 50)} PRINT: PRINT CHR$(4);"${command(dice)}"`],
      [2, () => dice.pick(['RUN', 'LIST', 'NEW', 'FP', `RUN ${fileName(dice)}`, `MAXFILES ${dice.between(1, 5)}`])],
    );
  return ['@dos', `10 ${compound(dice, ordinary)}`, ...dice.several(4, 10, line)];
}

export function textFiles(dice: Dice): string[] {
  const send = (text: string) => `PRINT D$"${text}"`;
  const visit = (index: number) => {
    const name = dice.chance(85) ? 'ONE' : fileName(dice);
    const writing = index === 0 || dice.chance(35);
    const random = dice.chance(25);
    const place = (random ? `,R${dice.below(3)}` : '') + (dice.chance(10) ? `,B${dice.below(5)}` : '');
    const transfer = () =>
      writing
        ? dice.pick([`${print(dice)}: PRINT`, 'FOR I = 1 TO 9: PRINT I * I: NEXT', 'PRINT "1,TWO,3"'])
        : dice.pick(['INPUT A$: PRINT A$', 'INPUT B$', `INPUT ${variableList(dice)}`, 'GET C$: PRINT']);
    return [
      send(
        random ? `OPEN ${name},L${dice.pick([20, 300])}` : `${index && dice.chance(20) ? 'APPEND' : 'OPEN'} ${name}`,
      ),
      ...(dice.chance(10) ? [send(`POSITION ${name},R${dice.below(4)}`)] : []),
      send(`${writing ? 'WRITE' : 'READ'} ${name}${place}`),
      ...dice.several(1, 3, transfer),
      send(dice.pick(['CLOSE', 'CLOSE', `CLOSE ${name}`, ''])),
    ];
  };
  const opening = dice.pick(['REM', 'REM', send('MON C,I,O'), 'ONERR GOTO 900']);
  const program = numbered(['D$ = CHR$(4)', opening, ...dice.several(2, 3, visit).flat(), 'END']);
  const ending = dice.pick(['CATALOG', 'CATALOG', 'EXEC ONE', 'CLOSE']);
  return ['@dos', ...program, `900 POKE 216,0: ${send('CLOSE')}: PRINT PEEK(222),PEEK(218)`, 'RUN', ending];
}
