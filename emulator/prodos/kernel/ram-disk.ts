// /RAM keeps its blocks in auxiliary memory, where programs expect them: its first file covers the hi-res page.
import { BLOCK_SIZE } from '../volume/entry.ts';
import { type Device, Volume } from '../volume/volume.ts';

const TOTAL_BLOCKS = 127;
const FIRST_FILE_BLOCK = 8;
/** The pages of the blocks before that. Only the root folder and the bitmap are used. */
const FIRST_PAGES = [0x0a, 0x0a, 0x0e, 0x0c, 0x0a, 0x0a, 0x0a, 0x0a];
/** A picture takes 16 blocks and an index block, which is kept out of its way. */
const PICTURE_BLOCKS = 17;
const FIRST_SPARE_BLOCK = 93;
const FIRST_CARD_BLOCK = 96;

function pageOf(block: number): number {
  if (block < FIRST_FILE_BLOCK) return FIRST_PAGES[block];
  if (block >= FIRST_CARD_BLOCK) return 2 * block;
  if (block >= FIRST_SPARE_BLOCK) return 0x1a + 2 * (block - FIRST_SPARE_BLOCK);
  const sinceFirstIndex = block - FIRST_FILE_BLOCK - 1;
  const picture = Math.floor(sinceFirstIndex / PICTURE_BLOCKS);
  return sinceFirstIndex % PICTURE_BLOCKS === 0 ? 0x10 + 2 * picture : 0x20 + 2 * (sinceFirstIndex - picture);
}

export function ramDisk(auxRam: Uint8Array): Volume {
  const device: Device = {
    block: (block) => (block > TOTAL_BLOCKS ? undefined : auxRam.subarray(pageOf(block) << 8).subarray(0, BLOCK_SIZE)),
  };
  return new Volume(device);
}

export function formatRamDisk(volume: Volume): void {
  for (let block = 0; block < FIRST_FILE_BLOCK; block++) volume.write(block).fill(0);
  volume.format('RAM', TOTAL_BLOCKS, 1, 4);
}
