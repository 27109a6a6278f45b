/** Small run-off triangles for practice problems. */
import { rounded, type Draw } from '../method/draw';
import { numbered, table } from '../method/wording';

export function drawTriangle(draw: Draw, size = 4, noise = 0.15) {
  const first = draw.between(2015, 2021);
  const level = draw.between(300, 2500, 50);
  const decay = draw.between(0.35, 0.6, 0.05);
  const scales = draw.many(size, (i) => level * 1.06 ** i * draw.near(1, 0.15));
  const increments = scales.map((scale, i) =>
    draw.many(size - i, (j) => Math.max(1, Math.round(draw.near(scale * decay ** j, noise)))),
  );
  const triangle = increments.map((row) =>
    row.map((_, j) => row.slice(0, j + 1).reduce((a, b) => a + b)),
  );
  const premiums = scales.map((scale) => rounded(draw.near(scale / (1 - decay) / 0.72, 0.12), 2));
  const origins = numbered(size, first);
  return {
    origins,
    increments,
    triangle,
    premiums,
    /** The accident years down, and the development years across. */
    shown: (cells: readonly (readonly number[])[] = triangle, withPremiums = false) =>
      table(
        [
          'Accident year',
          ...(withPremiums ? ['Premium'] : []),
          ...numbered(size, 0).map((age) => `Age ${age}`),
        ],
        ...cells.map((row, i) => [origins[i], ...(withPremiums ? [premiums[i]] : []), ...row]),
      ),
  };
}

export const FULLY_DEVELOPED = 'Nothing is paid after the last age shown.';
