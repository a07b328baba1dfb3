/** What a page asks of the service worker. `seen` names files that came before the worker was there to keep them. */
export type OfflineRequest =
  { readonly type: 'seen'; readonly addresses: readonly string[] } | { readonly type: 'state' | 'keepAll' | 'release' };

/** What is being kept, or that the request could not be carried out. */
export type OfflineAnswer = 'whole' | 'visited' | 'failed';
