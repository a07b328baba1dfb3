// The one copy of Lit that the entry script and its pieces share.
export * from 'lit';
