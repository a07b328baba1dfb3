export { toCaseLines } from './case-lines.ts';
export { Session, type SessionOptions } from './session.ts';
export { RUB_OUT } from './type-ahead.ts';
