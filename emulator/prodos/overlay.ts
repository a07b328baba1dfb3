/** Each number's offset, and its size if that is more than a byte. */
export type Layout = Readonly<Record<string, readonly [offset: number, size?: number]>>;

export type Overlay<Fields extends Layout> = { -readonly [Name in keyof Fields]: number };

/** Named numbers that are kept in RAM, low byte first, and nowhere else. */
export function overlay<Fields extends Layout>(ram: Uint8Array, base: number, fields: Fields): Overlay<Fields> {
  const view = {} as Overlay<Fields>;
  for (const [name, [offset, size = 1]] of Object.entries(fields)) {
    const at = base + offset;
    Object.defineProperty(view, name, {
      enumerable: true,
      get() {
        let value = 0;
        for (let index = size - 1; index >= 0; index--) value = value * 0x100 + ram[at + index];
        return value;
      },
      set(value: number) {
        for (let index = 0; index < size; index++) ram[at + index] = value >>> (8 * index);
      },
    });
  }
  return view;
}

/** Text that follows a byte with its length. */
export function countedText(ram: Uint8Array, at: number): string {
  return String.fromCharCode(...ram.slice(at + 1, at + 1 + ram[at]).map((code) => code & 0x7f));
}

export function setText(ram: Uint8Array, at: number, text: string): void {
  for (let index = 0; index < text.length; index++) ram[at + index] = text.charCodeAt(index);
}

export function setCountedText(ram: Uint8Array, at: number, text: string): void {
  ram[at] = text.length;
  setText(ram, at + 1, text);
}
