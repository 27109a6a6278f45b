/** Clark's quasi-likelihood, Σ (X ln μ − μ), with each level set at its best for the curve. */
import { parametersOf } from '../../../derivations/reserving/clark-reserves';
import { CURVES, growthAt, type CurveName } from '../../../derivations/reserving/growth-curves';
import { entry, invert, square, type Square } from '../../../numerics/cholesky';
import { gradientAt, shapeAt } from '../../../numerics/derivatives';
import { maximise } from '../../../numerics/maximise';
import { asFunctionOf, members, Variable, type List, type Matrix } from '../../../working';

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export class ClarkLikelihood {
  private readonly growth: (values: readonly number[]) => number;
  private readonly byAge: number[];
  /** The years that share each level parameter, with their weights and latest ages. */
  private readonly levels: { paid: number; years: { weight: number; age: number }[] }[] = [];
  private readonly size: number;

  constructor(
    private readonly curve: CurveName,
    increments: Matrix,
    private readonly months: number,
    premiums?: List,
  ) {
    const [x, theta, omega] = [new Variable('x'), new Variable('theta'), new Variable('omega')];
    this.growth = asFunctionOf([x, theta, omega], growthAt(curve, x, { theta, omega }));
    this.byAge = members(increments.columns).map((j) =>
      total(increments.filledInColumn(j).map((i) => increments.value(i, j))),
    );
    this.size = total(this.byAge);
    const { levelOf } = parametersOf({ curve, years: increments.rows, premiums });
    for (const i of members(increments.rows)) {
      const level = (this.levels[levelOf(i) - 1] ??= { paid: 0, years: [] });
      const seen = increments.filledInRow(i);
      level.paid += total(seen.map((j) => increments.value(i, j)));
      level.years.push({ weight: premiums?.has(i) ? premiums.value(i) : 1, age: seen.length - 1 });
    }
  }

  /** θ and any ω at the maximum; undefined where the search does not converge. */
  maximum(): number[] | undefined {
    const meanAge = total(this.byAge.map((paid, j) => paid * this.months * (j + 0.5))) / this.size;
    const start = [
      Math.log(Math.max(meanAge, this.months / 2)),
      ...(CURVES[this.curve].byOmega ? [0] : []),
    ];
    const profile = (logs: readonly number[]) => {
      const shape = logs.map(Math.exp);
      const lost = this.levels.map(
        (level, at) => level.paid * Math.log(this.exposure(at, shape) / this.exposure(at)),
      );
      return (this.emergence(shape) - total(lost)) / this.size;
    };
    return maximise(profile, start)?.map(Math.exp);
  }

  /** The inverse of the observed information, over the levels and then the curve. */
  inverseInformation(shape: readonly number[]): Square | undefined {
    const count = this.levels.length;
    const best = this.levels.map((level, at) => level.paid / this.exposure(at, shape));
    const slopes = this.levels.map((_, at) =>
      gradientAt((point) => this.exposure(at, point), shape, shape),
    );
    const { curvature } = shapeAt((logs) => {
      const point = logs.map(Math.exp);
      return (
        (this.emergence(point) - total(best.map((level, at) => level * this.exposure(at, point)))) /
        this.size
      );
    }, shape.map(Math.log));

    return invert(
      square(count + shape.length, (row, column) => {
        const [p, q] = [Math.min(row, column), Math.max(row, column)];
        if (q < count) return p === q ? (this.levels[p]?.paid ?? NaN) / (best[p] ?? NaN) ** 2 : 0;
        if (p < count) return entry(slopes, p, q - count);
        return (
          (entry(curvature, p - count, q - count) * this.size) /
          ((shape[p - count] ?? NaN) * (shape[q - count] ?? NaN))
        );
      }),
    );
  }

  private paidBy(age: number, shape: readonly number[]): number {
    return age < 0 ? 0 : this.growth([this.months * (age + 0.5), ...shape]);
  }

  /** Σ X ln(G(y) − G(x)). */
  private emergence(shape: readonly number[]): number {
    return total(
      this.byAge.map(
        (paid, j) => paid && paid * Math.log(this.paidBy(j, shape) - this.paidBy(j - 1, shape)),
      ),
    );
  }

  /** What multiplies a level parameter in the expected claims to date; with no shape, at ultimate. */
  private exposure(level: number, shape?: readonly number[]): number {
    return total(
      (this.levels[level]?.years ?? []).map(
        ({ weight, age }) => weight * (shape ? this.paidBy(age, shape) : 1),
      ),
    );
  }
}
