/** Clark's quasi-likelihood, Σ (X ln μ − μ), with each level set at its best for the curve. */
import { parametersOf } from '../../../derivations/reserving/clark-reserves';
import { CURVES, growthSlope } from '../../../derivations/reserving/growth-curves';
import type { CurveName, ShapeName } from '../../../derivations/reserving/growth-curves';
import { invert, square, type Square } from '../../../numerics/cholesky';
import { maximise } from '../../../numerics/maximise';
import { asFunctionOf, members, Variable, type List, type Matrix } from '../../../working';

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The share paid by an age, or one of its derivatives, at given parameters. */
type Growth = (age: number) => number;

/** The years that share a level parameter, with their weights and latest ages. */
interface Level {
  paid: number;
  readonly years: { weight: number; age: number }[];
}

export class ClarkLikelihood {
  private readonly byAge: number[];
  private readonly levels: Level[] = [];
  private readonly size: number;

  constructor(
    private readonly curve: CurveName,
    increments: Matrix,
    private readonly months: number,
    premiums?: List,
  ) {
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
      ...(CURVES[this.curve].parameters.includes('omega') ? [0] : []),
    ];
    const growthFor = this.growth([]);
    const profile = (logs: readonly number[]) => {
      const growth = growthFor(logs.map(Math.exp));
      const emerged = this.overAges((j) => Math.log(inAge(growth, j)));
      const lost = this.levels.map(
        (level) => level.paid * Math.log(exposure(level, growth) / exposure(level, () => 1)),
      );
      return (emerged - total(lost)) / this.size;
    };
    return maximise(profile, start)?.map(Math.exp);
  }

  /** The inverse of the observed information, over the levels and then the curve. */
  inverseInformation(shape: readonly number[]): Square | undefined {
    const names = CURVES[this.curve].parameters;
    const count = this.levels.length;
    const slope = (...by: number[]) => this.growth(by.flatMap((at) => names[at] ?? []))(shape);
    const growth = slope();
    const best = (level: Level) => level.paid / exposure(level, growth);

    const ofCurve = (p: number, q: number) => {
      const byP = slope(p);
      const byQ = slope(q);
      const byBoth = slope(p, q);
      const emerged = this.overAges((j) => {
        const share = inAge(growth, j);
        return inAge(byBoth, j) / share - (inAge(byP, j) / share) * (inAge(byQ, j) / share);
      });
      return total(this.levels.map((level) => best(level) * exposure(level, byBoth))) - emerged;
    };
    return invert(
      square(count + names.length, (row, column) => {
        const p = Math.min(row, column);
        const q = Math.max(row, column);
        const level = this.levels[p];
        if (!level) return ofCurve(p - count, q - count);
        if (q >= count) return exposure(level, slope(q - count));
        return p === q ? level.paid / best(level) ** 2 : 0;
      }),
    );
  }

  private growth(by: readonly ShapeName[]): (shape: readonly number[]) => Growth {
    const x = new Variable('x');
    const letters = { theta: new Variable('theta'), omega: new Variable('omega') };
    const form = growthSlope(this.curve, by, x, letters);
    const at = asFunctionOf([x, letters.theta, letters.omega], form);
    return (shape) => (age) => (age < 0 ? 0 : at([this.months * (age + 0.5), ...shape]));
  }

  /** Σ X × a term that depends on the age alone. */
  private overAges(term: (age: number) => number): number {
    return total(this.byAge.map((paid, j) => paid && paid * term(j)));
  }
}

const inAge = (growth: Growth, age: number): number => growth(age) - growth(age - 1);

/** What multiplies a level parameter in the expected claims to date. */
const exposure = ({ years }: Level, growth: Growth): number =>
  total(years.map(({ weight, age }) => weight * growth(age)));
