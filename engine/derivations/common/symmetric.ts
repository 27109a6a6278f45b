import { table, type Dimension } from '../../inputs';
import { cholesky } from '../../numerics/cholesky';
import { members, refuse, type Matrix, type Work } from '../../working';

export const squareField = (dimension: Dimension, about: Parameters<typeof table>[1]) =>
  table([dimension, { ...dimension, letter: 'k' }], about);

/** Checks a matrix of covariances or correlations that should have `size` rows. */
export function checkSymmetric(work: Work, matrix: Matrix, size: number, order = ''): void {
  const { rows, columns, identity } = matrix;
  if (rows.count !== size || columns.count !== size) {
    refuse(
      matrix.path(),
      `${identity.title} must be ${size} by ${size}, not ${rows.count} by ${columns.count}. ${order}`.trim(),
    );
  }
  const positions = members(rows);
  for (const i of positions) {
    if (matrix.value(i, i) < 0)
      refuse(matrix.path([i, i]), 'A variance cannot be negative. Check its sign.');
    const k = positions.find(
      (other) => other < i && matrix.value(i, other) !== matrix.value(other, i),
    );
    if (k !== undefined) {
      refuse(
        matrix.path([i, k]),
        `${identity.title} must be symmetric, but this cell differs from its mirror image.`,
      );
    }
  }
  // A little is added to the diagonal, since a singular matrix is legitimate.
  const padded = positions.map((i) =>
    positions.map((k) => matrix.value(i, k) * (i === k ? 1 + 1e-9 : 1) + (i === k ? 1e-300 : 0)),
  );
  if (!cholesky(padded)) {
    work.warn(
      `${identity.title}: no real variables could have these figures, since some combination of them has a negative variance.`,
      matrix.path(),
    );
  }
}
