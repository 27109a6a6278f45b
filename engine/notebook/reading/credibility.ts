/** Bühlmann's and limited fluctuation credibility, from the model itself. */
import { formatNumber, formula, sum, type Axis, type Expression } from '../../working';
import { ONE, powerOf, productOf, ZERO } from '../model/arithmetic';
import { keyOf } from '../model/keys';
import { texOf } from '../model/labels';
import { freeIn, isRandom, lettersBehind, RandomVariable, valueOf } from '../model/variable';
import { fixing } from '../planner/function-of';
import { column } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { decline } from '../planner/trail';
import { givenVariables } from '../rules/spread';
import { isPlain, type Having } from '../rules/subject';
import { fail } from '../syntax/fault';
import type { Node } from '../syntax/tree';
import {
  answering,
  fixed,
  insist,
  operandsOf,
  shown,
  single,
  type Call,
  type Context,
  type Handler,
} from './context';
import { combined, dataOf } from './lists';
import { broadcast, isSingle, membersOf } from './values';

/** The collective mean, the expected process variance and the variance of the hypothetical means. */
type Structure = Readonly<Record<'mean' | 'within' | 'between', () => Expression>>;

const TITLES = {
  within: 'Expected process variance',
  between: 'Variance of the hypothetical means',
};

function byClass(planner: Planner, of: Expression, parameter: Having<'table'>): Structure {
  const { outcomes, weights } = parameter.law;
  const axis: Axis = {
    title: 'Class',
    letter: 'j',
    first: 1,
    count: outcomes.length,
    labels: outcomes.map((each) => formatNumber(valueOf(each))),
  };
  const once = <Made>(part: string, make: () => Made) =>
    planner.remember(`${part} ${keyOf(of)} ${keyOf(parameter)}`, make);
  const cells = (kind: 'mean' | 'variance') =>
    outcomes.map((each) => planner.find({ kind, of: fixing(planner, parameter, each)(of) }));
  const tables = () =>
    once('classes', () => {
      const [means, variances] = [cells('mean'), cells('variance')];
      return {
        shares: column(
          {
            stem: 'shares',
            symbol: '\\pi_{#}',
            title: 'Probability',
            from: [...means, ...variances],
          },
          axis,
          weights,
        ),
        means: column(
          { stem: 'means', symbol: '\\mu_{#}', title: 'Hypothetical mean' },
          axis,
          means,
        ),
        variances: column(
          { stem: 'variances', symbol: 'v_{#}', title: 'Process variance' },
          axis,
          variances,
        ),
      };
    });
  const averageOf = (
    term: (j: Parameters<ReturnType<typeof tables>['means']['at']>[0]) => Expression,
  ) => sum(axis, (j) => productOf(tables().shares.at(j), term(j)));
  const mean = () =>
    once('collective', () =>
      planner.step('collective', '\\mu', {
        title: 'The collective mean',
        is: averageOf((j) => tables().means.at(j)),
      }),
    );
  return {
    mean,
    within: () => averageOf((j) => tables().variances.at(j)),
    between: () => averageOf((j) => powerOf(formula`${tables().means.at(j)} - ${mean()}`, 2)),
  };
}

function structureOf(
  planner: Planner,
  of: Expression,
  parameters: readonly RandomVariable[],
): Structure {
  const [only, another] = parameters;
  const isTable = !another && isPlain(only, 'table') && lettersBehind(of).length === 0;
  const given = (kind: 'mean' | 'variance') => givenVariables(planner, kind, of, parameters);
  const parts = isTable
    ? byClass(planner, of, only)
    : {
        mean: () => planner.mean(of),
        within: () => planner.mean(given('variance')),
        between: () => planner.variance(given('mean')),
      };
  const stepOf = (part: 'within' | 'between', symbol: string) => () =>
    planner.remember(`${part} ${[of, ...parameters].map(keyOf).join()}`, () =>
      planner.step(part, `\\mathrm{${symbol}}`, { title: TITLES[part], is: parts[part]() }),
    );
  return { mean: parts.mean, within: stepOf('within', 'EPV'), between: stepOf('between', 'VHM') };
}

/** The variable, the parameters after its bar, and the operands after those. */
function modelIn(call: Call, context: Context, usage: string) {
  const [first, ...others] = call.operands;
  if (first?.kind !== 'given')
    fail(call, `Say which parameter describes a risk, as in ${call.name}(${usage}).`);
  const nodes = [first.right, ...others];
  const values = nodes.map((node) => context.value(node));
  const parameters = values.filter((each) => each instanceof RandomVariable);
  if (
    parameters.length === 0 ||
    values.slice(0, parameters.length).some((each) => !(each instanceof RandomVariable))
  )
    fail(first.right, 'After the bar, name the random variable that describes a risk.');
  const of = single(context, first.left);
  if (!isRandom(of)) fail(first.left, 'A random variable is needed here.');
  return {
    structure: structureOf(context.planner, of, parameters),
    rest: nodes.slice(parameters.length),
  };
}

const part =
  (name: 'within' | 'between'): Handler =>
  (call, context) => {
    const { structure, rest } = modelIn(call, context, 'X | Θ');
    if (rest[0]) fail(rest[0], 'After the bar, name only random variables.');
    return answering(call, structure[name]);
  };

function experienceIn(
  context: Context,
  data: Node,
  exposures: Node | undefined,
): [size: Expression, total: Expression] {
  const typed = context.value(data);
  if (!exposures) {
    const { observations, isExact } = dataOf(typed, data);
    if (!isExact || observations.length === 0)
      fail(data, 'Give each past value itself, with no ranges.');
    const size = observations.every(({ count }) => count === ONE)
      ? productOf(observations.length)
      : combined(
          '+',
          observations.map(({ count }) => count),
        );
    return [
      size,
      combined(
        '+',
        observations.map(({ value = ZERO, count }) => productOf(count, value)),
      ),
    ];
  }
  const listed = (value: typeof typed, node: Node) =>
    (isSingle(value) ? [value] : membersOf(value, node)).map((each) => fixed(each, node));
  const [values, weights] = [listed(typed, data), listed(context.value(exposures), exposures)];
  if (values.length !== weights.length)
    fail(
      exposures,
      `There are ${values.length} values and ${weights.length} exposures. Each value needs one.`,
    );
  for (const weight of weights)
    insist(context, [0, '≤', weight], exposures, () => 'An exposure cannot be negative.');
  return [
    combined('+', weights),
    combined(
      '+',
      values.map((value, at) => productOf(weights[at] ?? 0, value)),
    ),
  ];
}

const buhlmann: Handler = (call, context) => {
  const { planner } = context;
  const { structure, rest } = modelIn(call, context, 'X | Θ, data');
  const [data, exposures, extra] = rest;
  if (!data || extra)
    fail(call, 'Write it as buhlmann(X | Θ, data), or with exposures after the data.');
  const [size, total] = experienceIn(context, data, exposures);
  insist(context, [0, '<', size], data, () => 'There is no exposure.');
  return answering(call, () => {
    const [mean, within, between] = [structure.mean(), structure.within(), structure.between()];
    if (valueOf(mean) + valueOf(within) + valueOf(between) === Infinity)
      decline('a moment that it needs is infinite');
    const n =
      size.kind === 'literal'
        ? size
        : planner.step('exposure', exposures ? 'm' : 'n', { title: 'The exposure', is: size });
    const average = planner.step('average', '\\bar{X}', {
      title: 'The risk’s own mean',
      is: formula`${total} / ${n}`,
    });
    if (freeIn(between).length === 0 && valueOf(between) === 0)
      return planner.step('premium', 'P', {
        title: 'The credibility premium',
        why: 'The risks do not differ, so the credibility is 0.',
        from: [between],
        is: mean,
      });
    const k = planner.step('k', 'k', {
      title: 'Bühlmann’s k',
      is: formula`${within} / ${between}`,
      mistakes: [
        {
          message: '$k$ is the EPV over the VHM, not the other way up.',
          is: formula`${between} / ${within}`,
        },
      ],
    });
    const z = planner.step('credibility', 'Z', {
      title: 'The credibility factor',
      is: formula`${n} / (${n} + ${k})`,
    });
    const mistakes = [
      {
        message: '$Z$ is the weight on the risk’s own mean.',
        is: formula`${z} * ${mean} + (1 - ${z}) * ${average}`,
      },
    ];
    return planner.step('premium', 'P', {
      title: 'The credibility premium',
      mistakes,
      is: formula`${z} * ${average} + (1 - ${z}) * ${mean}`,
    });
  });
};

const standard: Handler = (call, context) => {
  const nodes = operandsOf(call, 'X', '5%', '90%');
  const { planner } = context;
  return broadcast(
    call,
    nodes.map((node) => context.value(node)),
    (of = ZERO, range = ZERO, level = ZERO) => {
      if (!isRandom(of)) fail(nodes[0], 'A random variable is needed here.');
      for (const [share, node] of [
        [range, nodes[1]],
        [level, nodes[2]],
      ] as const)
        for (const sides of [
          [0, '<', fixed(share, node)],
          [share, '<', 1],
        ] as const)
          insist(
            context,
            sides,
            node,
            () => `This must be between 0 and 1, and it is ${shown(share)}. Type it as 0.05 or 5%.`,
          );
      return answering(call, () => {
        const mistakes = [
          {
            message: 'The range has two sides, so use the percentile at $(1 + p)/2$.',
            is: formula`normalQuantile(${level})`,
          },
        ];
        const y = planner.step('normal-point', 'y_p', {
          title: 'The normal percentile',
          mistakes,
          is: formula`normalQuantile((1 + ${level}) / 2)`,
        });
        const [variance, mean] = [planner.variance(of), planner.mean(of)];
        if (valueOf(mean) === 0) decline('the mean is 0');
        const why = `This many copies of $${texOf(of)}$ bring their mean within the range, by the normal approximation.`;
        return planner.step('standard', 'n_F', {
          title: 'The standard for full credibility',
          why,
          is: formula`(${y} / ${range})^2 * (${variance} / ${mean}^2)`,
        });
      });
    },
  );
};

export const CREDIBILITY: Readonly<Record<string, Handler>> = {
  EPV: part('within'),
  VHM: part('between'),
  buhlmann,
  standard,
};
