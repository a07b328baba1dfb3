import { add, plus } from './add.ts';
import { constant, doubles, round, SO_FAR } from './format.ts';
import { floor } from './integers.ts';
import { meter } from './meter.ts';
import { divideInto } from './multiply.ts';
import { oddPolynomial, series } from './series.ts';

const HALF_PI = constant('81490fdaa2');
const TWO_PI = constant('83490fdaa2');
/** The sine of an angle in turns, up to a quarter either way. */
export const SINE_SERIES = series('84e61a2d1b 862807fbf8 8799688901 872335dfe1 86a55de728 83490fdaa2');
export const ARCTANGENT_SERIES = series(
  '76b383bdd3 791ef4a6f5 7b83fcb010 7c0c1f67ca 7cde53cbc1 7d1464704c ' +
    '7db7ea517a 7d6330887e 7e9244993a 7e4ccc91c7 7faaaaaa13 8100000000',
);

const SIN_CYCLES = 572;
const TAN_CYCLES = 502;
const CONSTANT_CYCLES = 95;

function subtractFrom(left: number): void {
  doubles[SO_FAR] = -doubles[SO_FAR];
  plus(left);
}

/** How far an angle falls short of a quarter turn, from 0.25 down to -0.75. */
function shortOfQuarterTurn(angle: number): void {
  doubles[SO_FAR] = TWO_PI;
  divideInto(round(angle));
  const turns = round(doubles[SO_FAR]);
  meter[0] += SIN_CYCLES;
  doubles[SO_FAR] = floor(turns);
  subtractFrom(turns);
  subtractFrom(0.25);
}

/** Turns that into the angle within a quarter turn of zero that has the same sine. */
function fold(): void {
  const beyond = doubles[SO_FAR] < 0;
  if (beyond) {
    meter[0] += CONSTANT_CYCLES;
    plus(0.5);
    doubles[SO_FAR] = Math.abs(doubles[SO_FAR]);
  }
  subtractFrom(0.25);
  if (beyond) doubles[SO_FAR] = 0 - doubles[SO_FAR];
}

export function sin(x: number): number {
  shortOfQuarterTurn(x);
  fold();
  oddPolynomial(SINE_SERIES);
  return doubles[SO_FAR];
}

export function cos(x: number): number {
  meter[0] += CONSTANT_CYCLES;
  return sin(add(HALF_PI, x));
}

export function tan(x: number): number {
  shortOfQuarterTurn(x);
  const onTheLeft = doubles[SO_FAR] < 0 && doubles[SO_FAR] >= -0.5;
  fold();
  const folded = round(doubles[SO_FAR]);
  oddPolynomial(SINE_SERIES);
  const sine = round(doubles[SO_FAR]);
  const complement = add(0.25, -Math.abs(folded));
  meter[0] += TAN_CYCLES;
  doubles[SO_FAR] = onTheLeft ? -complement : complement;
  oddPolynomial(SINE_SERIES);
  divideInto(sine);
  return doubles[SO_FAR];
}

export function atn(x: number): number {
  const steep = Math.abs(x) >= 1;
  doubles[SO_FAR] = Math.abs(x);
  if (steep) divideInto(1);
  oddPolynomial(ARCTANGENT_SERIES);
  if (steep) subtractFrom(HALF_PI);
  if (steep) meter[0] += 2 * CONSTANT_CYCLES;
  return x < 0 ? 0 - doubles[SO_FAR] : doubles[SO_FAR];
}
