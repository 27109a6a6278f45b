/** A severity on the points 0, h, 2h…: as plain arrays, and as the first terms of its working. */
import type { Distribution } from '../../distributions';
import { refuseOpenEnded, type Masses } from '../../distributions/masses';
import { choice } from '../../inputs';
import { integrate, integrateInterval } from '../../numerics/integrate';
import { asFunction, evaluate, formula, integral, tabulated, tex, times } from '../../working';
import type { Axis, List, Operand, Quantity, Work } from '../../working';

export type Rule = 'rounding' | 'moment-matching';

export const ruleField = choice({ label: 'Way of discretising' }, [
  { value: 'rounding', label: 'Rounding' },
  { value: 'moment-matching', label: 'Matching the mean' },
]).withDefault('rounding');

export interface Points {
  /** The probabilities at the first `count` points. */
  masses(count: number): Float64Array;
  /** The probability beyond the j-th. */
  beyond(j: number): number;
}

export interface Lattice extends Points {
  /** Without one, the points are whole numbers. */
  readonly span?: Quantity;
  /** How the claims were moved to the points. A table on its own grid needs none. */
  readonly rule?: Rule;
  /** An open-ended table is known only this far. */
  readonly known: number;
  /** The expected excess over the j-th, in money. */
  excess(j: number): number;
  /** Writes at least the first `count` probabilities, or as many as there are. */
  write(work: Work, count: number): List;
}

export function tableLattice(table: Masses): Lattice {
  const { probabilities } = table;
  const { values } = probabilities;
  const h = evaluate(table.span ?? 1);
  return {
    span: table.span,
    known: table.beyond ? values.length : Infinity,
    masses(count) {
      if (table.beyond && count > values.length)
        refuseOpenEnded(table, 'a total beyond its last entry');
      return values.slice(0, count);
    },
    beyond: (j) => values.subarray(j + 1).reduce((a, b) => a + b, evaluate(table.beyond ?? 0)),
    excess: (j) =>
      table.beyond
        ? refuseOpenEnded(table, 'its mean')
        : values.reduce((total, mass, at) => total + Math.max(0, at - j) * h * mass, 0),
    write: () => probabilities,
  };
}

/** Beyond this many points, a sum of the survival function is its integral to about ten figures. */
const POINTS_SUMMED = 4000;

export function pointsOf(severity: Distribution, h: number, rule: Rule): Points {
  const below = sideOf(severity, h, rule, 'cdf');
  const above = sideOf(severity, h, rule, 'survival');
  const middle = Math.max(0, Math.floor(evaluate(severity.quantile(0.5)) / h));

  return {
    // Each half is differenced from its own tail, where the digits are.
    masses(count) {
      const split = Math.min(middle, count);
      const head = below(0, split);
      const tail = above(split, count);
      const reached = head[split - 1] ?? 0;
      return new Float64Array(count).map((_, j) => {
        if (j < split) return Math.max(0, (head[j] ?? 0) - (head[j - 1] ?? 0));
        return Math.max(0, (tail[j - split - 1] ?? 1 - reached) - (tail[j - split] ?? 0));
      });
    },
    beyond: (j) => above(j, j + 1)[0] ?? 0,
  };
}

export function discretised(severity: Distribution, span: Quantity, rule: Rule): Lattice {
  const h = span.value;
  const above = sideOf(severity, h, rule, 'survival');
  const excessOver = (x: number) => evaluate(severity.excessMoment(1, x));
  return {
    ...pointsOf(severity, h, rule),
    span,
    rule,
    known: Infinity,
    excess(j) {
      if (rule === 'moment-matching' || !severity.hasMoment(1)) return excessOver(j * h);
      const end = j + POINTS_SUMMED;
      // Euler and Maclaurin's correction, for the midpoints that are not summed.
      const rest = excessOver(end * h) - (h * h * evaluate(severity.density(end * h))) / 24;
      return above(j, end).reduceRight((total, each) => total + h * each, Math.max(0, rest));
    },
    write: (work, count) =>
      (rule === 'rounding' ? rounded : matched)(work, severity, span, {
        title: 'Spans',
        letter: 'j',
        first: 0,
        count,
      }),
  };
}

/** The discretised distribution or survival function, at the points from one up to another. */
function sideOf(severity: Distribution, h: number, rule: Rule, side: 'cdf' | 'survival') {
  const curve = asFunction((x) => severity[side](x));
  const limitedMean = (x: number) => evaluate(severity.limitedMoment(1, x));

  // Matching the mean makes it the average of the true function over the next span.
  function averaged(j: number): number {
    const from = j * h;
    const to = (j + 1) * h;
    const start = curve(from);
    const middle = curve(from + h / 2);
    const end = curve(to);
    if (side === 'survival' && start === 0) return 0;
    // Where the curve is all but straight, Simpson's rule is as good as any.
    const bend = start - 2 * middle + end;
    if (!severity.formulas.hasMasses && Math.abs(bend) < 1e-6 * middle) return middle + bend / 6;
    const area = severity.formulas.hasMasses
      ? NaN
      : (j === 0 ? integrate : integrateInterval)(curve, from, to);
    if (!Number.isNaN(area)) return area / h;
    const survival = (limitedMean(to) - limitedMean(from)) / h;
    return side === 'survival' ? survival : 1 - survival;
  }

  return (from: number, to: number): Float64Array => {
    const points = new Float64Array(to - from);
    if (rule === 'moment-matching') return points.map((_, at) => averaged(from + at));
    return tabulated(
      (x) => severity[side](x, true),
      points.map((_, at) => (from + at + 0.5) * h),
    );
  };
}

const MASSES = { column: 'Probability', symbol: 'f_{#}' };

function rounded(work: Work, severity: Distribution, span: Quantity, axis: Axis): List {
  const edges = work.list('edges', axis, {
    title: 'Where rounding moves on to the next point',
    column: 'Upper edge',
    symbol: 'e_{#}',
    is: (j) => formula`(${j} + 0.5) * ${span}`,
    mistake: {
      message:
        'The losses have been rounded down. Rounding to the nearest point puts the edges halfway between points.',
      is: ({ i: j }) => formula`(${j} + 1) * ${span}`,
    },
  });
  const inTail = (j: number) => evaluate(severity.survival(edges.at(j - 1))) < 0.001;
  const cdf = work.list('edgeCdf', axis, {
    title: 'Chance of a loss below that edge',
    column: 'Below it',
    symbol: 'F(e_{#})',
    is: (j) => severity.cdf(edges.at(j), true),
  });
  return work.list('severityMasses', axis, {
    ...MASSES,
    title: 'Probability at each point',
    name: 'Discretised probability at point #',
    why: 'Each loss goes to the nearest point.',
    is: (j) => {
      if (j === 0) return cdf.at(0);
      return inTail(j)
        ? formula`${severity.survival(edges.at(j - 1), true)} - ${severity.survival(edges.at(j), true)}`
        : formula`${cdf.at(j)} - ${cdf.at(j - 1)}`;
    },
  });
}

/** A second difference this much smaller than its terms has lost too many digits. */
const CANCELLED = 1e-6;

function matched(work: Work, severity: Distribution, span: Quantity, axis: Axis): List {
  work.algebra('matching', {
    title: 'Match each interval’s probability and mean',
    why: tex`The interval from $jh$ to $(j+1)h$ gives $m$ to its lower end and $m'$ to its upper end. Each point collects from the intervals on both sides, and integrating by parts turns the sum into limited means.`,
    lines: [
      tex`m + m' = \int_{jh}^{(j+1)h} f(x)\,dx`,
      tex`jh\,m + (j+1)h\,m' = \int_{jh}^{(j+1)h} x f(x)\,dx`,
    ],
  });
  const limited = work.list(
    'limitedMeans',
    { ...axis, count: axis.count + 1 },
    {
      title: 'Limited means',
      column: 'Limited mean',
      symbol: tex`E_{#}`,
      definition: tex`E[X \wedge jh]`,
      worked: [1],
      is: (j) => severity.limitedMoment(1, j && times(j === 1 ? undefined : j, span)),
    },
  );
  function cell(j: number): Operand {
    const rise =
      limited.value(0) === 0 ? limited.at(1) : formula`${limited.at(1)} - ${limited.at(0)}`;
    const usual =
      j === 0
        ? formula`1 - ${rise} / ${span}`
        : formula`(2 * ${limited.at(j)} - ${limited.at(j - 1)} - ${limited.at(j + 1)}) / ${span}`;
    if (severity.formulas.hasMasses) return evaluate(usual) < 0 ? 0 : usual;
    if (evaluate(usual) * span.value > CANCELLED * Math.abs(limited.value(j + 1))) return usual;
    const before = (t: Operand) => formula`${j - 1} * ${span} + ${t}`;
    const after = (t: Operand) => formula`${j} * ${span} + ${t}`;
    const inTail = j > 0 && evaluate(severity.survival(after(0))) < 0.5;
    const gap = (t: Operand) => {
      if (j === 0) return severity.cdf(t);
      return inTail
        ? formula`${severity.survival(before(t))} - ${severity.survival(after(t))}`
        : formula`${severity.cdf(after(t))} - ${severity.cdf(before(t))}`;
    };
    return formula`${integral(['t', 0, span], gap)} / ${span}`;
  }
  const masses = work.list('severityMasses', axis, {
    ...MASSES,
    title: 'Probability at each point',
    name: 'Discretised probability at point #',
    worked: [0],
    is: cell,
  });
  if (axis.count > 1) work.alsoShow(masses, 1);
  return masses;
}
