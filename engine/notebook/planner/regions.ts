/** A plan as a quick function of its letters. It is made again only where its guards fail. */
import { asFunctionOf, holds, type Expression } from '../../working';
import { Letter, lettersIn, type Hull } from '../model/variable';
import type { Planner } from './planner';
import { Declined, type Guard } from './trail';

export interface Slot {
  readonly symbol: string;
  readonly hull?: Hull;
}

type Point = readonly number[];

interface Region {
  readonly contains: (point: Point) => boolean;
  readonly values?: (point: Point) => number[];
}

/** The oldest are forgotten, since a plan that is pinned to its point will not be met again. */
const MOST_KEPT = 60;

export class Regions {
  /** Why the plan could not be made, the last time that it could not. */
  failure?: Error;
  /** Some plan held only at its own point, so each value is costly. */
  isCostly = false;
  private readonly regions: Region[] = [];

  constructor(
    private readonly planner: Planner,
    private readonly slots: readonly Slot[],
    private readonly build: (letters: readonly Letter[]) => readonly Expression[],
  ) {}

  /** Undefined where the plan cannot be made. */
  at(point: Point): number[] | undefined {
    if (!point.every(Number.isFinite)) return undefined;
    const region = this.regions.find(({ contains }) => contains(point)) ?? this.planAt(point);
    return region.values?.(point);
  }

  /** For a plan of one formula in one letter. */
  readonly curve = (x: number): number => this.at([x])?.[0] ?? NaN;

  private planAt(point: Point): Region {
    const { planner } = this;
    planner.spend();
    const letters = this.slots.map(
      ({ symbol, hull }, at) => new Letter(symbol, point[at] ?? NaN, hull),
    );
    const compiled = (node: Expression) => {
      const others = lettersIn(node).filter((each) => !letters.includes(each));
      const fixed = others.map((each) => planner.pinned(each));
      const run = asFunctionOf([...letters, ...others], node);
      return others.length > 0 ? (at: Point) => run([...at, ...fixed]) : run;
    };
    const testOf = ({ left, relation, right, outcome, isPin }: Guard) => {
      const [first, second] = [compiled(left), compiled(right)];
      if (isPin) return (at: Point) => first(at) === second(at);
      return (at: Point) => holds(first(at), relation, second(at)) === outcome;
    };

    const tried = planner.watch(() => this.build(letters));
    const tests = tried.guards.map(testOf);
    const contains = (at: Point) => tests.every((test) => test(at));
    this.isCostly ||= tried.guards.some(
      ({ left, isPin }) => isPin && letters.includes(left as Letter),
    );
    if ('failure' in tried) {
      this.failure = tried.failure;
      // A rule may have declined through overflow, of which its guards say nothing.
      return tried.failure instanceof Declined ? { contains } : this.kept({ contains });
    }
    const runs = tried.value.map(compiled);
    return this.kept({ contains, values: (at) => runs.map((run) => run(at)) });
  }

  private kept(region: Region): Region {
    this.regions.unshift(region);
    this.regions.length = Math.min(this.regions.length, MOST_KEPT);
    return region;
  }
}
