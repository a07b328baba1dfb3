export { toCaseLines } from './case-lines.ts';
export { Session, type SessionOptions } from './text-session.ts';
export { RUB_OUT } from './type-ahead.ts';
