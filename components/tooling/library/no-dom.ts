// Stands in for Lit's server-side DOM, since on a server the elements only have to load.
export const HTMLElement = Object;
export const customElements = undefined;
