export { grammar, grammar as default } from './textmate.ts';
