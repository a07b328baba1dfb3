// The part of gifenc that is used here. The package has no types of its own.
declare module 'gifenc' {
  interface FrameOptions {
    /** Each colour as red, green and blue. */
    palette: number[][];
    /** In milliseconds. */
    delay: number;
    /** Whether index 0 shows what lies beneath. */
    transparent: boolean;
    dispose: number;
  }

  export function GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
