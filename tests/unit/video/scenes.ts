import { renderFrame, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../emulator/video/index.ts';
import { hiresLineAddress, textRowAddress } from '../../../emulator/video/state.ts';

export function blankState(switches = {}) {
  const ram = new Uint8Array(0x10000).fill(0xa0, 0x400, 0xc00);
  const off = { text: false, mixed: false, page2: false, hires: false, columns80: false, altCharset: false };
  return { ram, auxRam: ram.slice(), display: { ...off, ...switches }, cursor: undefined };
}

export function render(state, monitor = 'color', flashOn = false) {
  const pixels = new Uint32Array(SCREEN_WIDTH * SCREEN_HEIGHT);
  renderFrame(state, { monitor, flashOn }, pixels);
  return pixels;
}

export function writeText(state, row, text) {
  const { columns80, page2 } = state.display;
  for (const [column, character] of [...text].entries()) {
    const bank = columns80 && column % 2 === 0 ? state.auxRam : state.ram;
    bank[textRowAddress(row, page2) + (columns80 ? column >> 1 : column)] = character.charCodeAt(0) | 0x80;
  }
}

function characters(switches) {
  const state = blankState({ text: true, ...switches });
  for (let code = 0; code < 256; code++) state.ram[textRowAddress(code >> 5, false) + (code & 31)] = code;
  writeText(state, 10, 'The quick brown fox jumps; lazy dog, pq.');
  writeText(state, 12, ']10 PRINT "HELLO";A$(3)*2/7^2: GOTO 10');
  return { ...state, cursor: { row: 13, column: 1, style: switches.columns80 ? 'block' : 'checkerboard' } };
}

function loresBars() {
  const state = blankState({ mixed: true });
  for (let row = 0; row < 20; row++) {
    for (let x = 0; x < 40; x++) state.ram[textRowAddress(row, false) + x] = Math.floor(x / 2.5) * (row < 16 ? 17 : 1);
  }
  writeText(state, 21, 'SIXTEEN COLOURS');
  return state;
}

function hiresBarsAndRings() {
  const state = blankState({ hires: true, page2: true });
  const plot = (x, y, color) => {
    const at = hiresLineAddress(y, true) + Math.floor(x / 7);
    const dot = color & (x % 2 ? 1 : 2) ? 1 << (x % 7) : 0;
    state.ram[at] = (state.ram[at] & 0x7f) | dot | (color & 4 ? 0x80 : 0);
  };
  for (let y = 0; y < 60; y++) for (let x = 0; x < 280; x++) plot(x, y, Math.floor(x / 35));
  for (const [index, color] of [1, 2, 3, 5, 6, 7].entries()) {
    const [centreX, centreY] = [50 + (index % 3) * 90, index < 3 ? 95 : 158];
    for (let y = -30; y <= 30; y++) {
      for (let x = -30; x <= 30; x++) {
        if (Math.abs(x * x + y * y - 784) < 28 || x * x + y * y < 200) plot(centreX + x, centreY + y, color);
      }
    }
  }
  return state;
}

/** Rows 0 to 9 store each colour in both banks; the rest turn the auxiliary one back, as programs do. */
function doubleLoresBars() {
  const state = blankState({ columns80: true, double: true });
  for (let row = 0; row < 24; row++) {
    for (let x = 0; x < 80; x++) {
      const color = Math.floor(x / 5);
      const stored = row >= 10 && x % 2 === 0 ? (color >> 1) | ((color & 1) << 3) : color;
      (x % 2 ? state.ram : state.auxRam)[textRowAddress(row, false) + (x >> 1)] = stored * 17;
    }
  }
  return state;
}

function doubleHiresBarsAndRings() {
  const state = blankState({ hires: true, mixed: true, columns80: true, double: true });
  const plot = (x, y, color) => {
    const column = Math.floor(x / 7);
    const bank = column % 2 ? state.ram : state.auxRam;
    bank[hiresLineAddress(y, false) + (column >> 1)] |= ((color >> ((x + 1) % 4)) & 1) << (x % 7);
  };
  for (let y = 0; y < 160; y++) {
    for (let x = 0; x < 560; x++) {
      const distance = Math.hypot((x - 280) / 2, y - 108);
      plot(x, y, y < 50 ? Math.floor(x / 35) : distance < 48 ? 15 - Math.floor(distance / 8) * 2 : 0);
    }
  }
  writeText(state, 21, 'Double high resolution');
  return state;
}

/** Each has a picture of the same name in pictures/. */
export const SCENES = {
  'primary-set': [characters({}), 'color'],
  'alternate-set-80-columns': [characters({ columns80: true, altCharset: true }), 'green'],
  mousetext: [characters({ altCharset: true, mouseText: true }), 'color'],
  'double-lores': [doubleLoresBars(), 'color'],
  'double-hires': [doubleHiresBarsAndRings(), 'color'],
  'double-hires-green': [doubleHiresBarsAndRings(), 'green'],
  'lores-mixed': [loresBars(), 'color'],
  'lores-amber': [loresBars(), 'amber'],
  'hires-page-2': [hiresBarsAndRings(), 'color'],
  'hires-white': [hiresBarsAndRings(), 'white'],
};
