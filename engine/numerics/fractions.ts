/** Whole numbers behind a double. */

/** The fraction that a double is the rounding of, if its denominator is small. By continued fractions. */
export function shortFraction(
  value: number,
  longest = 1e5,
  tolerance = 4e-16,
): [top: number, bottom: number] | undefined {
  const size = Math.abs(value);
  let [top, bottom, topBefore, bottomBefore] = [Math.floor(size), 1, 1, 0];
  for (let rest = size; bottom <= longest && top * bottom < 1e12;) {
    if (Math.abs(top / bottom - size) <= tolerance * size) return [Math.sign(value) * top, bottom];
    rest = 1 / (rest - Math.floor(rest));
    const whole = Math.floor(rest);
    [top, topBefore] = [whole * top + topBefore, top];
    [bottom, bottomBefore] = [whole * bottom + bottomBefore, bottom];
  }
  return undefined;
}

/** The largest number of which both are whole multiples; NaN if there is none to speak of. */
export function commonMeasure(a: number, b: number): number {
  if (a === 0 || b === 0) return Math.abs(a + b);
  const [small, large] = [Math.abs(a), Math.abs(b)].sort((x, y) => x - y) as [number, number];
  const [, parts = NaN] = shortFraction(large / small, 1e5, 1e-13) ?? [];
  return Number((small / parts).toPrecision(15));
}
