/** A plan as a quick function of its letters. It is made again only where its guards fail. */
import { asFunctionOf, holds, type Expression } from '../../working';
import { Letter, lettersIn, type Hull } from '../model/variable';
import type { Planner } from './planner';
import { holdsInfinity } from './tidy';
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
  /** Some plan held only at its own point, so each value is costly. */
  isCostly = false;
  hasSucceeded = false;
  private readonly regions: Region[] = [];
  private readonly failures: Error[] = [];

  constructor(
    private readonly planner: Planner,
    private readonly slots: readonly Slot[],
    private readonly build: (letters: readonly Letter[]) => readonly Expression[],
  ) {}

  /** Why the plan could not be made: the reason that was met most often, or else last. */
  get failure(): Error | undefined {
    const counts = new Map<string, number>();
    for (const { message } of this.failures) counts.set(message, (counts.get(message) ?? 0) + 1);
    const most = Math.max(...counts.values());
    return this.failures.findLast(({ message }) => counts.get(message) === most);
  }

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
      this.failures.push(tried.failure);
      // A rule may have declined through overflow, of which its guards say nothing.
      return tried.failure instanceof Declined ? { contains } : this.kept({ contains });
    }
    this.hasSucceeded = true;
    const runs = tried.value.map(compiled);
    const region = { contains, values: (at: Point) => runs.map((run) => run(at)) };
    // A plan that was made amid overflow may have taken shortcuts that hold nowhere else.
    const isSound = tests.length > 0 && tried.value.some(holdsInfinity);
    return isSound || region.values(point).every(Number.isFinite) ? this.kept(region) : region;
  }

  private kept(region: Region): Region {
    this.regions.unshift(region);
    this.regions.length = Math.min(this.regions.length, MOST_KEPT);
    return region;
  }
}
