import { CARD_ENTRIES } from '../firmware/entries/cards.ts';
import type { Part } from './part.ts';

export const part: Part = ({ machine }) => machine.provide(CARD_ENTRIES, machine);
