/** Parts of a k-th moment: elementary for a small whole k, and with gamma functions for any other. */
import { formula, times, type Expression, type Operand } from '../working';
import type { PartialMoments } from './distribution';

const upTo = (k: Operand): number[] | undefined =>
  typeof k === 'number' && [1, 2, 3, 4].includes(k) ? [1, 2, 3, 4].slice(0, k) : undefined;

export const isSmallWhole = (k: Operand): k is number => upTo(k) !== undefined;

export const toPower = (x: Operand, k: Operand): Operand => (k === 1 ? x : formula`${x}^${k}`);

/** k × x. */
export const multiple = (k: Operand, x: Operand): Operand => (k === 1 ? x : formula`${k} * ${x}`);

/** k!, left out of a mean. */
export function factorialOf(k: Operand): Operand | undefined {
  return k === 1 ? undefined : (upTo(k)?.reduce((a, b) => a * b) ?? formula`gamma(${k} + 1)`);
}

/** Γ(a + k) / Γ(a). */
export function rising(a: Operand, k: Operand): Expression {
  const factors = upTo(k)?.map((j) => (j === 1 ? a : formula`${a} + ${j - 1}`));
  return factors ? times(...factors) : formula`gamma(${a} + ${k}) / gamma(${a})`;
}

/** A formula times Γ(a − k) / Γ(a). */
export function overFalling(top: Operand, a: Operand, k: Operand): Expression {
  const factors = upTo(k)?.map((j) => formula`${a} - ${j}`);
  return factors
    ? formula`${top} / ${times(...factors)}`
    : formula`${top} * gamma(${a} - ${k}) / gamma(${a})`;
}

/** A moment split by the shares of it that lie below and above a point. */
export const splitMoment = (moment: Operand, below: Operand, above: Operand): PartialMoments => ({
  below: formula`${moment} * ${below}`,
  above: formula`${moment} * ${above}`,
});
