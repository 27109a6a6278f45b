/** Round, plausible figures from a seed. */
import type { RawInputs } from '../inputs/spec';
import { seededRandom } from '../numerics/random';
import { refuse, type Results } from '../working';
import { Work } from '../working/work';
import type { Method } from './method';
import { cellIn, quantityAt } from './results';

export const rounded = (value: number, figures: number): number =>
  Number(value.toPrecision(figures));

/** Significant figures. */
const QUOTED = 5;

export class RandomFigures {
  /** In (0, 1). */
  readonly uniform: () => number;

  /** The name keeps two methods from getting the same figures from one seed. */
  constructor(name: string, seed: number) {
    const mixed = [...name].reduce(
      (hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0),
      seed,
    );
    this.uniform = seededRandom(mixed | 0).uniform;
  }

  /** From `low` to `high` inclusive, in steps. */
  between(low: number, high: number, step = 1): number {
    const steps = Math.round((high - low) / step);
    return rounded(low + step * Math.floor(this.uniform() * (steps + 1)), 12);
  }

  /** Within a share of a value either way. */
  near(value: number, share: number, figures = 3): number {
    return rounded(value * (1 + share * (2 * this.uniform() - 1)), figures);
  }

  pick<const Item>(...items: readonly [Item, ...Item[]]): Item {
    return items[this.between(0, items.length - 1)] ?? items[0];
  }

  many<Item>(count: number, make: (position: number) => Item): Item[] {
    return Array.from({ length: count }, (_, position) => make(position));
  }
}

/** Figures for a question, which may also quote what its method makes of them. */
export class Draw extends RandomFigures {
  constructor(
    private readonly method: Method,
    seed: number,
  ) {
    super(method.description.id, seed);
  }

  resultsOf(inputs: RawInputs): Results {
    return this.method.run(new Work(), inputs);
  }

  /** One of the method's results, rounded, for a statement to quote. */
  resultOf(inputs: RawInputs, result: string, figures = QUOTED): number {
    const results = this.resultsOf(inputs);
    const value =
      quantityAt(results, result.split('.'))?.value ??
      refuse(result, 'These figures give no such result.');
    return rounded(value, figures);
  }

  /** Steps' cells, rounded, for a statement to give in place of their working. */
  quoted<const Path extends string>(inputs: RawInputs, ...paths: readonly Path[]) {
    const work = new Work();
    this.method.run(work, inputs);
    const valueAt = (path: string) =>
      cellIn(work, path)?.value ?? refuse(path, 'These figures give no such step.');
    return Object.fromEntries(
      paths.map((path) => [path, rounded(valueAt(path), QUOTED)]),
    ) as Record<Path, number>;
  }

  /** Makes an input the unknown, with a round target near what its drawn value gives. */
  goal(inputs: RawInputs, input: string, result: string, figures = 3) {
    return { input, result, target: this.resultOf(inputs, result, figures) };
  }
}
