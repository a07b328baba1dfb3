import { editKeysOf } from '../../runtime/storage/edit-store.ts';

/** Gives edits whose listings have changed or gone a place at the head of the page, which may have no listing left. */
export function showEarlierEdits(): void {
  if (editKeysOf(location.pathname).length === 0) return;
  document.querySelector('.prose > header')?.after(document.createElement('applesoft-earlier-edits'));
}
