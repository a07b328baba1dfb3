import { EXPRESSION_HABITS } from './expression-habits.ts';
import type { Habit } from './habit.ts';
import { STATEMENT_HABITS } from './statement-habits.ts';
import { SYMBOL_HABITS } from './symbol-habits.ts';

export const HABITS: readonly Habit[] = [...EXPRESSION_HABITS, ...STATEMENT_HABITS, ...SYMBOL_HABITS];
