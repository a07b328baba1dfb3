// Plays a case on any machine with the `AppleIIe` interface, and describes what it leaves behind as the recordings do.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** How long a machine runs before a directive acts. */
const HALF_A_SECOND = 500_000;
const KEY_NAMES = { RETURN: 13, ESC: 27, SPACE: 32, DELETE: 127, LEFT: 8, RIGHT: 21, UP: 11, DOWN: 10 };
/** The lines that choose the machine, and are not typed. */
const SETTINGS = ['@dos', '@prodos', '@enhanced'];
const KEY = new RegExp(`\\{\\^.\\}|\\{(?:${Object.keys(KEY_NAMES).join('|')})\\}|.`, 'g');

export function parseCases(text) {
  const cases = [];
  for (const line of text.split('\n')) {
    if (line.startsWith('## ')) cases.push({ name: line.slice(3).trim(), lines: [] });
    else if (line.trim() !== '' && !line.startsWith('#')) cases.at(-1)?.lines.push(line);
  }
  return cases;
}

export function readCases(path) {
  return parseCases(readFileSync(path, 'utf8'));
}

function codeOfKey(key) {
  if (key.length === 1) return key.charCodeAt(0);
  return key[1] === '^' ? key.charCodeAt(2) % 32 : KEY_NAMES[key.slice(1, -1)];
}

/** Gives a machine one line of a case at a time. `run` may be replaced, to slice time differently. */
export class Player {
  printed = '';

  constructor(apple, { limit = 600e6, run = (cycles) => apple.run(cycles) } = {}) {
    Object.assign(this, { apple, limit, run });
    for (const line of ['NEW', 'HOME']) this.give(line);
    this.settle();
    apple.onPrint = (code) => {
      if (code !== 0) this.printed += code === 13 ? '\n' : String.fromCharCode(code);
    };
  }

  settle() {
    if (!this.apple.waiting) this.run(this.limit);
    if (!this.apple.waiting) throw new Error(this.apple.halt ?? 'still running at the cycle limit');
  }

  type(text) {
    for (const key of text.match(KEY) ?? []) {
      this.settle();
      this.apple.press(codeOfKey(key));
    }
  }

  give(line) {
    const { apple } = this;
    const [word, ...rest] = line.split(' ');
    const argument = rest.join(' ');
    const interruptions = {
      '@press': () => apple.press(codeOfKey(argument.match(KEY)[0])),
      '@reset': () => apple.reset(),
      '@paddle': () => apple.setPaddle(Number(rest[0]), Number(rest[1])),
      '@button': () => apple.setButton(Number(rest[0]), rest[1] === '1'),
    };
    if (Object.hasOwn(interruptions, word)) {
      this.run(HALF_A_SECOND);
      interruptions[word]();
    } else if (word === '@keys') this.type(argument);
    else if (!SETTINGS.includes(word)) this.type(`${line}{RETURN}`);
  }
}

const fingerprint = (bytes) => createHash('sha1').update(bytes).digest('hex').slice(0, 16);
const shortForm = (bytes) => (bytes.length > 256 ? `sha1:${fingerprint(bytes)}` : Buffer.from(bytes).toString('hex'));
const wordAt = (ram, address) => ram[address] + 256 * ram[address + 1];

function screenRows({ ram, auxRam, display }) {
  const rows = [];
  for (let row = 0; row < 24; row++) {
    const start = 1024 + 128 * (row % 8) + 40 * Math.floor(row / 8);
    const main = [...ram.subarray(start, start + 40)];
    rows.push(display.columns80 ? main.flatMap((byte, column) => [auxRam[start + column], byte]) : main);
  }
  return rows;
}

function characterShown(byte, altCharset) {
  const code = byte % (byte >= (altCharset ? 96 : 128) ? 128 : 64);
  return String.fromCharCode(code >= 32 ? code : code + 64);
}

/** What follows a zero exponent or a zero length means nothing, so the recordings blank it. */
function maskedVariables(ram, { variables, arrays, arraysEnd }) {
  const bytes = ram.slice(0, arraysEnd);
  const mask = (entry, start, end) => {
    if (bytes[entry] >= 128) return;
    const size = bytes[entry + 1] >= 128 ? 3 : 5;
    for (let value = start; value < end; value += size) if (bytes[value] === 0) bytes.fill(0, value, value + size);
  };
  for (let entry = variables; entry < arrays; entry += 7) mask(entry, entry + 2, entry + 3);
  for (let entry = arrays; entry < arraysEnd; ) {
    const end = Math.min(arraysEnd, entry + (wordAt(bytes, entry + 2) || 1));
    mask(entry, entry + 5 + 2 * bytes[entry + 4], end);
    entry = end;
  }
  return bytes.subarray(variables);
}

export function describeMachine(apple, printed) {
  const { ram, display } = apple;
  const rows = screenRows(apple);
  const addresses = { program: 103, variables: 105, arrays: 107, arraysEnd: 109, strings: 111, himem: 115 };
  const pointers = Object.fromEntries(Object.entries(addresses).map(([name, at]) => [name, wordAt(ram, at)]));
  const [hires1, hires2] = [0x2000, 0x4000]
    .map((start) => ram.subarray(start, start + 0x2000))
    .map((page) => (page.every((byte) => byte === 0) ? '' : fingerprint(page)));
  const text = rows.map((row) => row.map((byte) => characterShown(byte, display.altCharset)).join(''));
  return {
    printed,
    screen: text
      .map((line) => line.trimEnd())
      .join('\n')
      .trimEnd(),
    screenBytes: fingerprint(Uint8Array.from(rows.flat())),
    display: ['text', 'mixed', 'page2', 'hires', 'columns80', 'altCharset'].filter((name) => display[name]).join(' '),
    hires1,
    hires2,
    pointers: Object.entries(pointers)
      .map(([name, value]) => `${name}=${value}`)
      .join(' '),
    program: shortForm(ram.subarray(pointers.program, Math.max(pointers.program, wordAt(ram, 175) - 1))),
    variables: shortForm(maskedVariables(ram, pointers)),
  };
}

/** Plays the lines on a machine that has just been switched on. The cycles count from the last line given. */
export function playOn(apple, lines, options) {
  const player = new Player(apple, options);
  for (const line of lines) player.give(line);
  const start = apple.cycles;
  player.settle();
  return { result: describeMachine(apple, player.printed), cycles: apple.cycles - start };
}

/** The options for the machine that a case asks for. */
export function machineFor(lines) {
  return {
    dos: lines.includes('@prodos') ? 'prodos' : lines.includes('@dos'),
    model: lines.includes('@enhanced') ? 'enhanced' : 'original',
  };
}

export function play(AppleIIe, { lines }, options) {
  return playOn(new AppleIIe(machineFor(lines)), lines, options);
}
