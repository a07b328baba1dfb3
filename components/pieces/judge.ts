// The piece that checks answers. It runs the emulator on the page, so that no plain listing's worker carries it.
export { judging, wantedPicture } from '../../emulator/exercise/index.ts';
export { CONTRACT } from './contract.ts';
