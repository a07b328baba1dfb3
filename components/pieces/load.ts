import { CONTRACT } from './contract.ts';

/** Returns the function that loads a piece. It rejects with a message for the reader, and can then be called again. */
function loaderOf<Piece extends { readonly CONTRACT: number }>(
  title: string,
  importPiece: () => Promise<Piece>,
): () => Promise<Piece> {
  return async () => {
    const piece = await importPiece().catch(() => {
      throw new Error(`${title} could not be loaded. Check the connection.`);
    });
    if (piece.CONTRACT !== CONTRACT) throw new Error(`${title} is newer than this page. Reload the page.`);
    return piece;
  };
}

export const loadMachine = loaderOf('The emulator', () => import('./machine.ts'));
export const loadEditor = loaderOf('The editor', () => import('./editor.ts'));
