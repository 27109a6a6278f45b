/** Severities made from others: mixtures, splices, powers and exponentials. */
import { mixture } from '../../distributions/mixture';
import { chanceOf, spliced, type Piece } from '../../distributions/spliced';
import { exponentialOf, powerOf } from '../../distributions/transformed';
import { list, number, variant, type Variants } from '../../inputs';
import { joinPath } from '../../inputs/raw';
import { evaluate, formula, members, pathOf, prose, refuse, tex, type List } from '../../working';
import { subscripted } from './parameters';
import { probabilitiesField, requireDistribution } from './probabilities';
import { curvesOf, stateSeverity, type SeverityInput } from './severity-model';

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

export const mixed = (inner: Variants<SeverityInput>) =>
  variant(
    { value: 'mixture', label: 'Mixture', tex: tex`f(x) = \sum a_i f_i(x)`, starter: TWO_PARTS },
    (subscript) => componentFields(inner, subscript),
    ({ weights, components }, { path }, subscript): SeverityInput => {
      requireCount(weights, components.length);
      requireDistribution(weights);
      return (work) => {
        const parts = components.map((write, at) => ({
          weight: weights.quantity(at + 1),
          severity: write(work).severity,
        }));
        stateSeverity(
          work,
          { path, subscript },
          'Their mixture',
          'Each probability and each moment about 0 is the weighted average of the components’.',
          [tex`${subscripted('S', subscript)}(x) = \sum a_i S_i(x)`],
        );
        return { severity: mixture(parts.filter(({ weight }) => weight.value > 0)) };
      };
    },
  );

export const splice = (inner: Variants<SeverityInput>) =>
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
        const factors = work.list(`spliceFactors${subscript}`, weights.axis, {
          ...about,
          is: (i) => {
            const interval = intervals[i - 1];
            if (!interval || !(evaluate(chanceOf(interval)) > 0)) {
              refuse(
                joinPath(path, 'components', i - 1),
                `Component ${i} has no probability in its interval. Change it or the breakpoints.`,
              );
            }
            return formula`${weights.at(i)} / ${chanceOf(interval)}`;
          },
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

export const power = (inner: Variants<SeverityInput>) =>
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
        stateSeverity(
          work,
          { path, subscript },
          'Its power',
          prose`The loss is $X = W^s$, with $s$ = ${given.power}, so put $x^{1/s}$ for $W$.`,
          curvesOf(severity, subscript),
        );
        return { severity };
      };
    },
  );

export const exponentiated = (inner: Variants<SeverityInput>) =>
  variant(
    {
      value: 'exponentiated',
      label: 'Exponential of a variable',
      tex: 'X = e^{W}',
      starter: { of: { family: 'gamma', alpha: 25, theta: 0.25 } },
    },
    (subscript) => ({ of: underlying(inner, subscript) }),
    ({ of }, { path }, subscript): SeverityInput =>
      (work) => {
        const severity = exponentialOf(of(work).severity);
        stateSeverity(
          work,
          { path, subscript },
          'Its exponential',
          tex`The loss is $X = e^W$, so put $\ln x$ for $W$.`,
          curvesOf(severity, subscript),
        );
        return { severity };
      },
  );
