/** Which mistake gives a student's number. Where chance could explain a match, none is named. */
import { nameOf } from '../method/results';
import { pathOf, type Quantity } from '../working';
import { ancestorsOf, type Ancestor } from './ancestry';
import type { Change, MarkScheme } from './mark-scheme';
import type { Band, Outcome } from './outcome';
import type { Figure } from './response';
import { roundedTo, roundedToPlaces, WIDEST_TOLERANCE } from './rounding';
import { FINAL_SLIPS, placesFor, slipped, SLIPS } from './slips';

export interface Explanation {
  /** The same for the same kind of mistake, so that it can be counted. */
  readonly id: string;
  /** A sentence, with maths between dollar signs. */
  readonly message: string;
  readonly value: number;
  /** Where a step was miswritten: the run that shows it, and the cells of that step. */
  readonly evidence?: { readonly change: Change; readonly cells: readonly Quantity[] };
}

/** In cells worked out, for all the general slips together. */
const BUDGET = 40_000;
const LEAST_COST = 150;

/** How often a number that is simply wrong may be given each kind of diagnosis. */
const CHANCE_ALLOWED = { named: 0.03, general: 0.012 };
/** Wrong numbers are taken to be spread over this factor either way. */
const NEIGHBOURHOOD = 1.4;

const inSentence = (title: string): string => `“${title}”`;

export class Diagnoser {
  private readonly ancestors: Ancestor[];
  private namedOnes?: Explanation[];

  constructor(
    private readonly scheme: MarkScheme,
    private readonly outcome: Outcome,
    private readonly band: Band,
    private readonly isRoot: boolean,
  ) {
    this.ancestors = ancestorsOf(scheme.work, [outcome.cell]);
  }

  /** The mistakes declared beside the steps, where they change this answer. */
  named(): Explanation[] {
    const { method } = this.scheme.problem;
    this.namedOnes ??= this.ancestors
      .toReversed()
      .flatMap(({ step, cells }) =>
        this.scheme.work.mistakes
          .filter((mistake) => mistake.step === step.id)
          .flatMap(({ key, message }) =>
            this.explanation(`${method}:${key}`, message, { commit: key }, cells),
          ),
      );
    return this.namedOnes;
  }

  explain(figure: Figure): Explanation | undefined {
    if (!Number.isFinite(figure.value) || figure.value === 0) return undefined;
    const finished = FINAL_SLIPS.map(({ id, message, of }) => ({
      id,
      message,
      value: of(this.band.value),
    }));
    return (
      this.convincing(this.named(), figure, CHANCE_ALLOWED.named) ??
      this.convincing(this.differing(finished), figure, CHANCE_ALLOWED.named) ??
      this.convincing(
        [...this.stoppedShort(), ...this.general(), ...this.roundedEarly()],
        figure,
        CHANCE_ALLOWED.general,
      )
    );
  }

  /** Tries an exact match first, and then one that allows for rounding along the way. */
  private convincing(
    diagnoser: readonly Explanation[],
    { value, slack }: Figure,
    allowed: number,
  ): Explanation | undefined {
    const size = Math.abs(value);
    const near = diagnoser.filter(
      (each) => each.value / value > 1 / NEIGHBOURHOOD && each.value / value < NEIGHBOURHOOD,
    );
    if (!near.some((each) => Math.abs(each.value - value) <= slack + WIDEST_TOLERANCE * size))
      return undefined;
    const rivals = new Set(near.map((each) => each.value.toPrecision(8))).size;
    const drift = size * (this.band.tolerance / Math.abs(this.band.value) || 0);
    for (const reach of [slack, slack + drift / 4, slack + drift]) {
      const chance = (rivals * 2 * reach) / (size * (NEIGHBOURHOOD - 1 / NEIGHBOURHOOD));
      if (chance > allowed) return undefined;
      const gap = (explanation: Explanation) => Math.abs(explanation.value - value);
      const matches = near.filter((each) => gap(each) <= reach * (1 + 1e-9));
      // The same slip can be made at several steps. The first listed is the nearest to the answer.
      const [first] = matches;
      if (first)
        return matches.every((each) => Math.abs(each.value - first.value) <= 1e-8 * size)
          ? first
          : undefined;
    }
    return undefined;
  }

  private differing(diagnoser: readonly Explanation[]): Explanation[] {
    const { value } = this.band;
    return diagnoser.filter(
      (each) =>
        Number.isFinite(each.value) && !(Math.abs(each.value - value) <= 1e-9 * Math.abs(value)),
    );
  }

  private explanation(
    id: string,
    message: string,
    change: Change,
    cells?: readonly Quantity[],
  ): Explanation[] {
    const evidence = cells && { change: { ...change, pins: this.outcome.pins }, cells };
    return this.differing([{ id, message, value: this.outcome.after(change), evidence }]);
  }

  private stoppedShort(): Explanation[] {
    if (this.isRoot) return [];
    const earlier = this.ancestors
      .slice(0, -1)
      .filter(({ step, cells }) => cells.length === 1 && !this.outcome.pins.has(step.id));
    return this.differing(
      earlier.toReversed().flatMap(({ cells }) =>
        cells.map((cell) => ({
          id: 'stopped-short',
          message: `That is an earlier step, ${inSentence(nameOf(cell))}. The working goes on from there.`,
          value: cell.value,
        })),
      ),
    );
  }

  /** Nearest to the answer first, for as long as the budget lasts. */
  private general(): Explanation[] {
    const runs =
      BUDGET / Math.max(LEAST_COST, this.scheme.costOf(this.outcome.cell.table.identity.id));
    const possible = this.ancestors.toReversed().flatMap(({ step, cells }) => {
      if (step.kind !== 'formula') return [];
      const formulas = cells.flatMap(
        (cell) => step.expressionAt(cell.subscripts.map(Number)) ?? [],
      );
      return SLIPS.flatMap((slip) => {
        const places = Math.max(0, ...formulas.map((each) => placesFor(slip, each)));
        return Array.from({ length: places }, (_, place) => ({ step, cells, slip, place }));
      });
    });
    return possible.slice(0, runs).flatMap(({ step, cells, slip, place }) =>
      this.explanation(
        slip.id,
        `In ${inSentence(step.about.title)}, ${slip.clause}.`,
        {
          rewrite: (_, expression, table) =>
            table.identity.id === step.id ? slipped(slip, expression, place) : undefined,
        },
        cells,
      ),
    );
  }

  private roundedEarly(): Explanation[] {
    const own = pathOf(this.outcome.cell);
    const ways = [
      ...[2, 3].map((figures) => [`${figures} significant figures`, roundedTo(figures)] as const),
      ...[2, 3].map((places) => [`${places} decimal places`, roundedToPlaces(places)] as const),
    ];
    return ways.flatMap(([to, round]) =>
      this.explanation(
        'rounded-early',
        `The method is right, but the earlier steps were rounded to ${to}. Carry more figures.`,
        {
          rewrite: (path, expression, table) =>
            path === own ? undefined : round(path, expression, table),
        },
      ),
    );
  }
}
