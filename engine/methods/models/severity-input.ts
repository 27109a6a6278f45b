/** A distribution of losses as an input. */
import { familyName, SEVERITY_FAMILIES, type Family, type Severity } from '../../distributions';
import { tableOf, type Masses } from '../../distributions/masses';
import { mixture } from '../../distributions/mixture';
import { chanceOf, spliced, type Piece } from '../../distributions/spliced';
import { exponentialOf, powerOf } from '../../distributions/transformed';
import {
  flag,
  list,
  number,
  optional,
  unlisted,
  variant,
  variants,
  withDefault,
} from '../../inputs';
import type { Variant, Variants } from '../../inputs';
import { joinPath } from '../../inputs/raw';
import {
  algebra,
  evaluate,
  formula,
  members,
  pathOf,
  prose,
  refuse,
  sum,
  tex,
  Variable,
} from '../../working';
import type { AlgebraLine, List, Prose, Work } from '../../working';
import {
  checkOrder,
  densityTex,
  mapParameters,
  parameterField,
  subscripted,
  valuesInWords,
  type Values,
} from './parameters';
import { probabilitiesField, requireDistribution } from './probabilities';

export interface SeverityModel {
  readonly severity: Severity;
  /** Where it is one of the parametric families. */
  readonly family?: Family;
  readonly parameters?: Values;
  /** Where it is a table. */
  readonly masses?: Masses;
}

/** Writes the distribution into the working, and gives its formulas. */
export type SeverityInput = (work: Work) => SeverityModel;

const X = new Variable('x');

function state(
  work: Work,
  subscript: string,
  title: string,
  why: Prose,
  lines: readonly AlgebraLine[],
): void {
  work.algebra(
    `severity${subscript}`,
    { title: subscript ? `${title} (${subscript})` : title, why },
    lines,
  );
}

const curvesOf = (severity: Severity, subscript: string): AlgebraLine[] => [
  algebra`${subscripted('f', subscript)}(x) = ${severity.density(X)}`,
  algebra`${subscripted('S', subscript)}(x) = ${severity.survival(X)}`,
];

const parametric = (family: Family) =>
  variant(
    {
      value: family.id,
      label: family.title,
      tex: densityTex(family),
      starter: mapParameters(family, (each) => each.starter),
    },
    (subscript) => mapParameters(family, (each) => parameterField(each, 'Parameter', subscript)),
    (parameters, _, subscript): SeverityInput => {
      checkOrder(family, parameters);
      return (work) => {
        const severity = family.with(parameters);
        const why = prose`With ${valuesInWords(Object.values(parameters))}.`;
        state(
          work,
          subscript,
          `The ${familyName(family)} distribution`,
          why,
          curvesOf(severity, subscript),
        );
        return { severity, family, parameters };
      };
    },
  );

export const spanField = number({
  label: 'Span',
  symbol: 'h',
  above: 0,
  hint: 'The distance between the points of the grid.',
});

/** A file may give a table's span beside the distribution, as the methods on a grid do. */
export const tableSpanField = unlisted(optional(spanField));

const table = variant(
  {
    value: 'table',
    label: 'Table',
    tex: tex`P(X = jh) = f_j`,
    starter: { probabilities: [0, 0.5, 0.3, 0.2] },
  },
  (subscript) => ({
    probabilities: probabilitiesField(
      { title: 'Spans', letter: 'j', first: 0 },
      'Probabilities',
      `f_{${subscript && `${subscript},`}#}`,
      'Of a loss of 0, 1, 2… spans.',
    ),
    span: optional(
      number({ label: 'Span of the table', symbol: subscripted('h', subscript), above: 0 }),
    ),
    openEnded: withDefault(false, flag({ label: 'The rest lies beyond the table' })),
  }),
  ({ probabilities, openEnded, ...given }, { root }, subscript): SeverityInput => {
    requireDistribution(probabilities, openEnded);
    const span = given.span ?? tableSpanField.read(root.span, { path: 'span', root });
    return (work) => {
      const why = span
        ? prose`The losses are multiples of ${valuesInWords([span])}.`
        : 'The losses are whole numbers.';
      const cell = subscripted('f', subscript ? `${subscript},j` : 'j');
      state(work, subscript, 'A table of losses', why, [
        `P(X = j${span?.table.identity.symbol ?? ''}) = ${cell}`,
      ]);
      const rest = formula`1 - ${sum(probabilities.axis, (j) => probabilities.at(j))}`;
      const beyond =
        openEnded && evaluate(rest) > 0
          ? work.step(
              `beyond${subscript}`,
              { title: 'Chance of a loss beyond the table', symbol: subscripted('g', subscript) },
              rest,
            )
          : undefined;
      const masses = { probabilities, span, beyond };
      return { severity: tableOf(masses), masses };
    };
  },
);

const COMPONENT = { title: 'Part', letter: 'i', first: 1 };

const componentFields = (inner: Variants<SeverityInput>, subscript: string) => ({
  weights: probabilitiesField(COMPONENT, 'Weights', `a_{${subscript && `${subscript},`}#}`),
  components: inner.many({ label: 'Components', item: 'Component' }, subscript),
});

function requireCount(values: List, count: number): void {
  if (values.axis.count === count) return;
  refuse(
    values.path(),
    `${values.identity.title}: there should be ${count} for these components, not ${values.axis.count}.`,
  );
}

const TWO_PARTS = {
  weights: [0.8, 0.2],
  components: [
    { family: 'exponential', theta: 1000 },
    { family: 'pareto', alpha: 3, theta: 10000 },
  ],
};

const mixed = (inner: Variants<SeverityInput>) =>
  variant(
    { value: 'mixture', label: 'Mixture', tex: tex`f(x) = \sum a_i f_i(x)`, starter: TWO_PARTS },
    (subscript) => componentFields(inner, subscript),
    ({ weights, components }, _, subscript): SeverityInput => {
      requireCount(weights, components.length);
      requireDistribution(weights);
      return (work) => {
        const parts = components.map((write, at) => ({
          weight: weights.quantity(at + 1),
          severity: write(work).severity,
        }));
        state(
          work,
          subscript,
          'Their mixture',
          'Each probability and each moment about 0 is the weighted average of the components’.',
          [tex`${subscripted('S', subscript)}(x) = \sum a_i S_i(x)`],
        );
        return { severity: mixture(parts.filter(({ weight }) => weight.value > 0)) };
      };
    },
  );

const splice = (inner: Variants<SeverityInput>) =>
  variant(
    {
      value: 'spliced',
      label: 'Spliced',
      tex: tex`f(x) = k_i f_i(x),\ c_{i-1} \le x < c_i`,
      starter: { ...TWO_PARTS, breakpoints: [2000] },
    },
    (subscript) => ({
      breakpoints: list(COMPONENT, {
        label: 'Breakpoints',
        symbol: `c_{${subscript && `${subscript},`}#}`,
        above: 0,
        hint: 'Where each component but the last ends.',
      }),
      ...componentFields(inner, subscript),
    }),
    ({ breakpoints, weights, components }, { path }, subscript): SeverityInput => {
      requireCount(weights, components.length);
      requireCount(breakpoints, components.length - 1);
      requireDistribution(weights);
      const disordered = members(breakpoints.axis).find(
        (i) => breakpoints.value(i) <= breakpoints.value(i - 1),
      );
      if (disordered)
        refuse(
          breakpoints.path([disordered]),
          'Each breakpoint must be larger than the one before it.',
        );
      const empty = weights.values.indexOf(0);
      if (empty >= 0)
        refuse(
          weights.path([empty + 1]),
          'Each piece needs a weight above 0. Remove this one instead.',
        );
      const end = (i: number) => (breakpoints.has(i) ? breakpoints.quantity(i) : undefined);
      return (work) => {
        const intervals = components.map((write, at) => ({
          severity: write(work).severity,
          from: end(at),
          to: end(at + 1),
        }));
        const about = {
          title: 'Their splice',
          column: 'Factor',
          symbol: `k_{${subscript && `${subscript},`}#}`,
          why: 'On its own interval each density is multiplied by $k_i$, which gives the interval its weight.',
        };
        const factors = work.list(`spliceFactors${subscript}`, about, weights.axis, (i) => {
          const interval = intervals[i - 1];
          if (!interval || !(evaluate(chanceOf(interval)) > 0)) {
            refuse(
              joinPath(path, 'components', i - 1),
              `Component ${i} has no probability in its interval. Change it or the breakpoints.`,
            );
          }
          return formula`${weights.at(i)} / ${chanceOf(interval)}`;
        });
        const pieces = intervals.map((interval, at): Piece => ({
          ...interval,
          weight: weights.quantity(at + 1),
          factor: factors.quantity(at + 1),
        }));
        return { severity: spliced(pieces) };
      };
    },
  );

const underlying = (inner: Variants<SeverityInput>, subscript: string) =>
  inner.one({ label: 'Distribution of W' }, subscript ? `${subscript},W` : 'W');

const power = (inner: Variants<SeverityInput>) =>
  variant(
    {
      value: 'power',
      label: 'Power of a variable',
      tex: 'X = W^{s}',
      starter: { power: 2, of: { family: 'gamma', alpha: 2, theta: 15 } },
    },
    (subscript) => ({
      power: number({ label: 'Power', symbol: subscripted('s', subscript) }),
      of: underlying(inner, subscript),
    }),
    (given, { path }, subscript): SeverityInput => {
      if (given.power.value === 0)
        refuse(pathOf(given.power), 'A power of 0 would make every loss 1. Give another.');
      return (work) => {
        const base = given.of(work).severity;
        if (evaluate(base.from) < 0)
          refuse(
            joinPath(path, 'of'),
            'W can be negative, so it has no powers. Choose a positive distribution.',
          );
        if (given.power.value < 0 && !base.formulas.head)
          refuse(
            pathOf(given.power),
            `A negative power of the ${base.name} is not offered. Give a positive one.`,
          );
        const severity = powerOf(base, given.power);
        state(
          work,
          subscript,
          'Its power',
          prose`The loss is $X = W^s$, with $s$ = ${given.power}, so put $x^{1/s}$ for $W$.`,
          curvesOf(severity, subscript),
        );
        return { severity };
      };
    },
  );

const exponentiated = (inner: Variants<SeverityInput>) =>
  variant(
    {
      value: 'exponentiated',
      label: 'Exponential of a variable',
      tex: 'X = e^{W}',
      starter: { of: { family: 'gamma', alpha: 25, theta: 0.25 } },
    },
    (subscript) => ({ of: underlying(inner, subscript) }),
    ({ of }, _, subscript): SeverityInput =>
      (work) => {
        const severity = exponentialOf(of(work).severity);
        state(
          work,
          subscript,
          'Its exponential',
          tex`The loss is $X = e^W$, so put $\ln x$ for $W$.`,
          curvesOf(severity, subscript),
        );
        return { severity };
      },
  );

const PARAMETRIC = SEVERITY_FAMILIES.map(parametric);

const among = (options: readonly Variant<SeverityInput>[]) => variants('family', 'Family', options);

const SIMPLE = among(PARAMETRIC);
const TRANSFORMED = [...PARAMETRIC, power(SIMPLE), exponentiated(SIMPLE)];
const CONTINUOUS = among(TRANSFORMED);

/** Every kind of severity. A mixture's parts may be of any kind but itself. */
export const SEVERITY_VARIANTS: readonly Variant<SeverityInput>[] = [
  ...TRANSFORMED,
  mixed(among([...TRANSFORMED, splice(CONTINUOUS), table])),
  splice(CONTINUOUS),
  table,
];

export const SEVERITIES = among(SEVERITY_VARIANTS);

export const severityField = SEVERITIES.one({ label: 'Severity' });
