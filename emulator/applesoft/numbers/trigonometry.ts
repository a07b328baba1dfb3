import { add, subtract } from './add.ts';
import { constant, round } from './format.ts';
import { floor } from './integers.ts';
import { meter } from './meter.ts';
import { divide } from './multiply.ts';
import { oddPolynomial, series } from './series.ts';

const HALF_PI = constant('81490fdaa2');
const TWO_PI = constant('83490fdaa2');
/** The sine of an angle in turns, up to a quarter either way. */
const SINE_SERIES = series('84e61a2d1b 862807fbf8 8799688901 872335dfe1 86a55de728 83490fdaa2');
const ARCTANGENT_SERIES = series(
  '76b383bdd3 791ef4a6f5 7b83fcb010 7c0c1f67ca 7cde53cbc1 7d1464704c ' +
    '7db7ea517a 7d6330887e 7e9244993a 7e4ccc91c7 7faaaaaa13 8100000000',
);

const SIN_CYCLES = 530;
const TAN_CYCLES = 500;
const ATN_CYCLES = 50;
const CONSTANT_CYCLES = 90;

/** How far an angle falls short of a quarter turn, from 0.25 down to -0.75. */
function shortOfQuarterTurn(angle: number): number {
  const turns = round(divide(round(angle), TWO_PI));
  meter[0] += SIN_CYCLES;
  return subtract(0.25, subtract(turns, floor(turns)));
}

/** The angle within a quarter turn of zero that has the same sine. */
function fold(shortfall: number): number {
  if (shortfall >= 0) return add(0.25, -shortfall);
  meter[0] += CONSTANT_CYCLES;
  return 0 - add(0.25, -Math.abs(add(0.5, shortfall)));
}

export function sin(x: number): number {
  return oddPolynomial(SINE_SERIES, fold(shortOfQuarterTurn(x)));
}

export function cos(x: number): number {
  meter[0] += CONSTANT_CYCLES;
  return sin(add(HALF_PI, x));
}

export function tan(x: number): number {
  const shortfall = shortOfQuarterTurn(x);
  const folded = round(fold(shortfall));
  const sine = round(oddPolynomial(SINE_SERIES, folded));
  const complement = add(0.25, -Math.abs(folded));
  const onTheLeft = shortfall < 0 && shortfall >= -0.5;
  meter[0] += TAN_CYCLES;
  return divide(sine, oddPolynomial(SINE_SERIES, onTheLeft ? -complement : complement));
}

export function atn(x: number): number {
  const size = Math.abs(x);
  const angle =
    size < 1
      ? oddPolynomial(ARCTANGENT_SERIES, size)
      : subtract(HALF_PI, oddPolynomial(ARCTANGENT_SERIES, divide(1, size)));
  meter[0] += size < 1 ? ATN_CYCLES : ATN_CYCLES + 2 * CONSTANT_CYCLES;
  return x < 0 ? 0 - angle : angle;
}
