// The firmware's characters are ASCII with bit 7 set.

export const HIGH_BIT = 0x80;
export const CONTROL_C = 0x83;
export const BELL = 0x87;
export const LEFT_ARROW = 0x88;
export const DOWN_ARROW = 0x8a;
export const LINE_FEED = DOWN_ARROW;
export const UP_ARROW = 0x8b;
export const RETURN = 0x8d;
export const CONTROL_Q = 0x91;
export const CONTROL_S = 0x93;
export const RIGHT_ARROW = 0x95;
export const CONTROL_X = 0x98;
export const ESCAPE = 0x9b;
export const SPACE = 0xa0;

export function codeOf(character: string): number {
  return character.charCodeAt(0) | HIGH_BIT;
}

export function characterOf(code: number): string {
  return String.fromCharCode(code ^ HIGH_BIT);
}

export function upperCase(code: number): number {
  return code >= codeOf('a') ? code - 0x20 : code;
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
