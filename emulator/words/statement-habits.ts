import { COMMON_HABITS } from './common-habits.ts';
import { type Habit, type HabitRow, habitsAt } from './habit.ts';

const NO_ELSE = '3-control-statements/3-2-conditional-branching/#there-is-no-else';
const LOOPS = '3-control-statements/3-3-loops/';
const NO_WHILE = `${LOOPS}#there-is-no-while`;
const FILES = 'guide/dos-commands/#text-files';
const SOUND = '5.2.5';

// biome-ignore format: a habit to a row
const CONTROL: readonly HabitRow[] = [
  ['WHILE, DO WHILE, DO UNTIL, DO', COMMON_HABITS.WHILE, NO_WHILE],
  ['WEND, END WHILE, LOOP, LOOP WHILE, LOOP UNTIL, OD', 'End the loop with GOTO, or IF ... THEN, and the number of its first line.', NO_WHILE],
  ['REPEAT, UNTIL, FOREVER', 'End the loop with IF NOT (test) THEN and the number of its first line.', NO_WHILE],
  ['END FOR, ENDLOOP, END LOOP', 'NEXT ends a loop.', 'NEXT', 'NEXT'],
  ['FOR EACH', 'Count through the array: FOR I = 0 TO N, and use A(I).', 'FOR'],
  ['EXIT FOR, EXIT DO, EXIT WHILE, BREAK, LEAVE', 'To leave a loop, set its variable to the limit and GOTO its NEXT. STOP halts a program.', `${LOOPS}#leaving-a-loop-early`],
  ['CONTINUE', 'In a loop, GOTO its NEXT. At the prompt, CONT carries on after a break.', 'CONT'],
  ['SELECT CASE, SELECT, SWITCH, CASE, END SELECT, END CASE, MATCH, WHEN', 'Use ON N GOTO with a list of lines, or an IF for each case.', 'ON'],
  ['SUB, SUBROUTINE, PROCEDURE, PROC, DECLARE, VOID, PERFORM', 'A subroutine has no name: GOSUB its line number, and end it with RETURN.', 'GOSUB'],
  ['END SUB, ENDPROC, END PROC, END FUNCTION, END DEF, EXIT SUB, EXIT FUNCTION, RET, RTS', 'RETURN ends a subroutine.', 'RETURN', 'RETURN'],
  ['FUNCTION, FUNC, LAMBDA', 'DEF FN F(X) = ... defines a function of one line. For more, use GOSUB.', 'DEF'],
  ['JUMP, JMP', 'GOTO and a line number jumps.', 'GOTO', 'GOTO'],
  ['LABEL', 'Lines have numbers, not names: GOTO the number.', 'GOTO'],
  ['ON ERROR, ON ERROR GOTO', 'ONERR GOTO and a line number traps errors.', 'ONERR', 'ONERR GOTO'],
  ['TRY, CATCH, EXCEPT, FINALLY, TRAP, THROW, RAISE, ERROR, RESUME NEXT, ON ERROR RESUME NEXT', 'ONERR GOTO traps errors. The handler reads the code with PEEK(222), and ends with RESUME or GOTO.', 'ONERR'],
  ['EXIT, QUIT, SYSTEM, HALT, FINISH, END PROGRAM', 'END ends a program.', 'END', 'END'],
  ['BEGIN, BEND, PROGRAM, MAIN, CLASS, MODULE, PASS', 'A program simply starts at its lowest line number.', '1.1.2'],
  ['IMPORT, INCLUDE, REQUIRE, USING, FROM', 'There are no libraries: every function is built in.', 'A'],
  ['SLEEP, PAUSE, DELAY, TIME.SLEEP, WAIT FOR', COMMON_HABITS.SLEEP, `${LOOPS}#waiting-a-while`],
  ['TRON', 'TRACE shows each line number as it runs.', 'TRACE', 'TRACE'],
  ['DSP, NODSP', 'PRINT the variable wherever it changes.', 'L.1'],
  ['TROFF', 'NOTRACE stops tracing.', 'NOTRACE', 'NOTRACE'],
  ['SYS, RANDOMIZE USR', 'CALL runs machine code.', 'CALL', 'CALL'],
  ['COMMENT', 'REM starts a remark.', 'REM', 'REM'],
];

// biome-ignore format: a habit to a row
const VARIABLES: readonly HabitRow[] = [
  ['VAR, CONST, SET, LOCAL, GLOBAL, STATIC, SHARED, PUBLIC, PRIVATE, DIM SHARED, INTEGER, FLOAT, DOUBLE, LONG, CHAR, STRING, BOOL, BOOLEAN', 'Variables are not declared, and all are global: just write X = 5, or N$ = "ADA" for a string.', 'LET', ''],
  ['DEFINT, DEFSNG, DEFDBL, DEFSTR, DEFLNG, OPTION EXPLICIT, COMMON', 'The end of a name gives its type: $ for a string, % for an integer.', '2.1'],
  ['OPTION BASE', 'Subscripts always start at 0.', 'DIM'],
  ['REDIM, ERASE', 'An array keeps its size until CLEAR or RUN, so DIM it large enough once.', 'DIM'],
  ['ARRAY, DIMENSION', 'DIM A(10) makes an array.', 'DIM', 'DIM'],
  ['TYPE, STRUCT, END TYPE, ENUM', 'There are no records: keep an array for each field.', 'DIM'],
  ['MAT', 'Work through an array with FOR loops.', 'L.5'],
  ['SWAP', 'Exchange two variables through a third: T = A: A = B: B = T.', '2.2'],
  ['INC, INCR, DEC, DECR', 'Write X = X + 1, or X = X - 1.', 'LET'],
  ['CLR', 'CLEAR forgets the variables, and HOME clears the screen.', 'CLEAR', 'CLEAR'],
  ['RANDOMIZE, RANDOMISE, RANDOM, RAND, SEED, SRAND', COMMON_HABITS.RANDOMIZE, '2-variables-and-arithmetic/2-4-functions/#a-different-game-every-time'],
  ['DOKE, DPOKE', 'POKE two bytes: the remainder after dividing by 256, and then the quotient.', 'POKE'],
];

// biome-ignore format: a habit to a row
const INPUT_AND_OUTPUT: readonly HabitRow[] = [
  ['CLS, CLEAR SCREEN, CLRSCR, SCNCLR, CLEAR HOME, CONSOLE.CLEAR, CALL CLEAR', COMMON_HABITS.CLS, 'HOME', 'HOME'],
  ['LOCATE, PRINT AT, POSITION, GOTOXY, CURSOR, SETCURSOR', COMMON_HABITS.LOCATE, 'VTAB'],
  ['PRINT USING', 'Round with INT(X * 100 + .5) / 100, and line up with TAB and LEN(STR$(X)).', 'I.4'],
  ['PRINTLN, PRINTF, WRITELN, WRITELINE, ECHO, PUTS, SAY, DISPLAY, DISP, SHOW, OUTPUT, ALERT, MSGBOX, CONSOLE.LOG, CONSOLE.WRITELINE, CONSOLE.WRITE, SYSTEM.OUT.PRINTLN, SYSTEM.OUT.PRINT, DOCUMENT.WRITE, DEBUG.PRINT, TEXTWINDOW.WRITELINE, COUT, STD::COUT, WRITE', 'PRINT puts text on the screen.', 'PRINT', 'PRINT'],
  ['LPRINT, LLIST', 'PR# 1 sends what follows to the printer, and PR# 0 back to the screen.', 'PR#'],
  ['LINE INPUT, LINPUT, INPUT LINE', 'INPUT A$ reads a line that has no commas or colons. For any line, build it up with GET.', '5-input-output/5-1-2-input/#accepting-any-line', 'INPUT'],
  ['SCANF, CIN, READLN, READLINE, ASK, ACCEPT, ENTER, PROMPT', 'INPUT "QUESTION? "; A$ reads a reply.', 'INPUT', 'INPUT'],
  ['GETKEY, WAITKEY, GETCH, GETCHAR', 'GET K$ waits for a key.', 'GET', 'GET'],
  ['KEY OFF, KEY ON, ON KEY', 'There are no function keys. PEEK(-16384) tells whether a key has been pressed.', 'GET'],
  ['WIDTH', 'PR# 3 turns on 80 columns, and POKE 33,W narrows the text window.', 'K'],
  ['VIEW PRINT, WINDOW', 'POKE 32 to 35 set the edges of the text window.', 'F.1'],
  ['REVERSE, RVS, BOLD, BRIGHT', 'INVERSE prints black on white, until NORMAL.', 'INVERSE', 'INVERSE'],
  ['BLINK', 'FLASH makes text flash, until NORMAL.', 'FLASH', 'FLASH'],
  ['BEEP, BELL', 'PRINT CHR$(7); rings the bell.', SOUND, 'PRINT CHR$(7);'],
  ['SOUND, PLAY, TONE, MUSIC, ENVELOPE', 'X = PEEK(-16336) clicks the speaker, and a short routine in machine code plays notes.', SOUND],
  ['VDU', 'PRINT CHR$(N); prints a character by its code.', 'CHR$'],
  ['OPEN, CLOSE, APPEND, FIELD', 'Files belong to DOS. In a program, print its command after Control-D: PRINT CHR$(4); "OPEN NAME".', FILES],
  ['FILES, DIR, DIRECTORY, LS', 'CATALOG lists the disk. In a program: PRINT CHR$(4); "CATALOG".', 'guide/dos-commands/#programs-and-housekeeping'],
  ['KILL, SCRATCH, MERGE, CLOAD, CSAVE, DLOAD, DSAVE', 'DOS has LOAD, SAVE, DELETE and EXEC, each followed by a name with no quotation marks.', 'guide/dos-commands/#programs-and-housekeeping'],
  ['RENUM, RENUMBER, AUTO, EDIT', 'Lines are typed with their numbers, and retyped to change them. The editor here has Renumber.', '1.1.6'],
];

// biome-ignore format: a habit to a row
const GRAPHICS: readonly HabitRow[] = [
  ['SCREEN, GRAPHICS, GRAPHIC, MODE, HIRES, LORES, CLG, PMODE', 'GR turns on low-resolution graphics, HGR high resolution, and TEXT text.', '6'],
  ['PSET, PRESET, UNPLOT, POINT, PIXEL, PUTPIXEL, SETPIXEL, DOT', 'After HGR and HCOLOR=, HPLOT X,Y plots a dot. After GR and COLOR=, PLOT X,Y plots a block.', 'HPLOT'],
  ['LINE, DRAWTO, LINETO, DRAWLINE, MOVE, MOVETO', 'After HGR, HPLOT X1,Y1 TO X2,Y2 draws a line.', 'HPLOT'],
  ['CIRCLE, ELLIPSE, ARC', 'Plot the points in a loop: HPLOT X + R * COS(A),Y + R * SIN(A).', 'HPLOT'],
  ['BOX, RECT, RECTANGLE', 'Join the corners: HPLOT A,B TO C,B TO C,D TO A,D TO A,B.', 'HPLOT'],
  ['PAINT, FILL', 'Fill an area with lines, in a FOR loop.', 'HPLOT'],
  ['INK, PAPER, BORDER, GCOL, SETCOLOR, PALETTE, PEN', 'Text has no colour. COLOR= sets the colour for low resolution, and HCOLOR= for high.', 'COLOR='],
  ['SPRITE, PUT', 'DRAW and XDRAW draw shapes from a shape table.', '6.3'],
];

export const STATEMENT_HABITS: readonly Habit[] = [
  ...habitsAt('anywhere', [
    ['ELSE, ELSEIF, ELSE IF, ELIF, ELSIF, OTHERWISE', COMMON_HABITS.ELSE, NO_ELSE],
    ['END IF, ENDIF', 'An IF ends with its line: put the statements after THEN, with colons between them.', 'IF', ''],
  ]),
  ...habitsAt('statement', [...CONTROL, ...VARIABLES, ...INPUT_AND_OUTPUT, ...GRAPHICS]),
];
