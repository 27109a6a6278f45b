/** Several equations in as many unknowns, by Newton's method with differences for slopes. */

type Point = readonly number[];

/** Undefined outside its domain. */
export type System = (point: Point) => Point | undefined;

const MOST_TURNS = 60;
const MOST_HALVINGS = 14;
const SINGULAR = 1e-9;

/** x with A x = b, by elimination with scaled pivots. Undefined if A is singular. */
export function solveLinear(matrix: readonly Point[], right: Point): number[] | undefined {
  const rows = matrix.map((row, at) => {
    const size = Math.max(...row.map(Math.abs));
    return [...row, right[at] ?? 0].map((each) => each / size);
  });
  const columnSizes = rows.map((_, column) =>
    Math.max(...rows.map((row) => Math.abs(row[column] ?? 0))),
  );
  for (const [column, columnSize] of columnSizes.entries()) {
    const sizeOf = (row: Point) => Math.abs(row[column] ?? 0);
    const pivot = rows
      .slice(column)
      .reduce((best, row) => (sizeOf(row) > sizeOf(best) ? row : best));
    if (!(sizeOf(pivot) > SINGULAR * columnSize)) return undefined;
    rows.splice(column, 0, ...rows.splice(rows.indexOf(pivot), 1));
    for (const row of rows.filter((each) => each !== pivot)) {
      const factor = (row[column] ?? 0) / (pivot[column] ?? 1);
      pivot.forEach((each, at) => (row[at] = (row[at] ?? 0) - factor * each));
    }
  }
  return rows.map((row, at) => (row.at(-1) ?? 0) / (row[at] ?? 1));
}

const sizeOf = (values: Point | undefined) => (values ? Math.hypot(...values) : NaN);

/** A row for each equation. `least` is the size below which an unknown's step no longer shrinks with it. */
export function jacobian(
  system: System,
  point: Point,
  here: Point,
  least = 1,
): Point[] | undefined {
  const columns = point.map((x, at) => {
    const step = 1e-6 * Math.max(least, Math.abs(x));
    const [above, below] = [step, -step].map((move) => system(point.with(at, x + move)));
    const width = step * (Number(above !== undefined) + Number(below !== undefined));
    return here.map((y, row) => ((above?.[row] ?? y) - (below?.[row] ?? y)) / width);
  });
  const rows = here.map((_, row) => columns.map((column) => column[row] ?? NaN));
  return rows.flat().every(Number.isFinite) ? rows : undefined;
}

/** Where it stops. The caller judges whether that is a root. */
export function newton(system: System, start: Point, longestStep = Infinity): Point {
  let point = start;
  let values = system(point);
  for (let turn = 0; values && sizeOf(values) > 0 && turn < MOST_TURNS; turn++) {
    const slopes = jacobian(system, point, values);
    const step = slopes && solveLinear(slopes, values);
    if (!step) break;
    const [from, before] = [point, sizeOf(values)];
    let share = Math.min(1, longestStep / sizeOf(step));
    for (
      let halvings = 0;
      point === from && halvings < (before < 1e-12 ? 1 : MOST_HALVINGS);
      halvings++
    ) {
      const next = from.map((x, at) => x - share * (step[at] ?? 0));
      const there = system(next);
      if (sizeOf(there) < before) [point, values] = [next, there];
      share /= 2;
    }
    if (point === from) break;
  }
  return point;
}
