/** What to tell the reader when a part that loads on demand does not come. */
export const notLoaded = (part: string): string => `${part} could not be loaded. Check the connection.`;
