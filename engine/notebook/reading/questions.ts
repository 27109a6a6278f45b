/** Probabilities, moments and risk measures. */
import { formula, toExpression, type Expression } from '../../working';
import { differenceOf, ONE, ZERO } from '../model/arithmetic';
import { both, comparison, isEvent } from '../model/events';
import { isContinuous } from '../model/hull';
import { eventTex, figureTex, labelled, texOf } from '../model/labels';
import { freeIn, isRandom, Letter, RandomVariable, valueOf } from '../model/variable';
import { functionOf } from '../planner/function-of';
import { conditionTex } from '../planner/goal';
import type { Working } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { decline } from '../planner/trail';
import { fail } from '../syntax/fault';
import { shownName } from '../syntax/names';
import type { Node } from '../syntax/tree';
import {
  answering,
  asEvent,
  fixed,
  insist,
  operandsOf,
  shown,
  type Call,
  type Context,
  type Handler,
} from './context';
import { warnOfSeparateClaims } from './copies';
import { called } from './functions';
import { averageOf, averageOfCounted, percentileOf } from './lists';
import { broadcast, Data, isSingle, membersOf } from './values';
import { asCondition, conjuncts } from './conditions';
import { isDiscrete } from '../inference/contribution';

interface Asked {
  readonly of: Expression;
  /** Its second operand. */
  readonly at: Expression;
  readonly given?: Expression;
}

type Answer = (planner: Planner, asked: Asked) => Expression;

/** The operands, and what follows the bar. `count` is how many operands it takes. */
export function partedAtBar({ operands }: Call, count: number): [Node[], Node[]] {
  const bar = operands.findIndex(({ kind }) => kind === 'given');
  const barred = operands[bar];
  if (barred?.kind !== 'given') return [[...operands], []];
  const after = operands.slice(bar + 1);
  const kept = after.splice(after.length - Math.max(0, count - bar - 1));
  return [
    [...operands.slice(0, bar), barred.left, ...kept],
    [barred.right, ...after],
  ];
}

/** A condition that names a variable makes the answer a function of that variable. */
function conditionally(
  context: Context,
  conditions: readonly Expression[],
  places: readonly Node[],
  answer: (given?: Expression) => Expression,
) {
  const variables = conditions.filter((each) => each instanceof RandomVariable);
  const events = conditions.flatMap((each, at) => {
    if (each instanceof RandomVariable) return [];
    return asCondition(each, places[at] as Node, context);
  });
  return functionOf(context.planner, variables, (values) => {
    const held = variables.map((variable, at) => {
      const event = comparison(variable, '=', values[at] ?? ZERO);
      return values[at] instanceof Letter ? labelled(event, variable.symbol) : event;
    });
    const all = [...held, ...events];
    return answer(all.length > 0 ? all.reduce(both) : undefined);
  });
}

/** An estimate is a number here, so its variance would be 0. */
function refuseEstimate(call: Call, { program, fits }: Context): void {
  const [name] = program
    .unknownsIn(call)
    .filter((each) => fits.some(({ names }) => names.includes(each)));
  if (name) fail(call, `For the variance of an estimate, write se(${shownName(name)})^2.`);
}

interface Question {
  /** TeX for its name. */
  readonly symbol: string;
  readonly operands: readonly string[];
  readonly check?: (asked: Asked, nodes: readonly Node[], context: Context) => void;
  readonly answer: Answer;
}

const asking =
  ({ symbol, operands, check, answer }: Question): Handler =>
  (call, context) => {
    const [parts, after] = partedAtBar(call, operands.length);
    const isChance = symbol === 'P' && parts.length > 0;
    const nodes = isChance
      ? [parts.reduce((left, right) => ({ ...call, kind: 'and', left, right }))]
      : parts;
    operandsOf({ ...call, operands: nodes }, ...operands);
    const places = after.flatMap(conjuncts);
    return broadcast(
      call,
      [...nodes, ...places].map((each) => context.value(each)),
      (...singles) => {
        const [of = ZERO, at = ZERO] = singles.slice(0, nodes.length);
        const conditions = singles.slice(nodes.length);
        check?.({ of, at }, nodes, context);
        if (/^(Var|SD|CV|Cov|Corr)$/.test(symbol) && !isRandom(of)) refuseEstimate(call, context);
        if (symbol !== 'E' || conditions.length > 0) warnOfSeparateClaims(singles, call, context);
        const found = answering(call, () =>
          conditionally(context, conditions, places, (given) =>
            answer(context.planner, { of, at, given }),
          ),
        );
        if (freeIn(found).length === 0 && isRandom(of))
          context.mark({
            kind: symbol,
            of,
            at,
            given: conditions.length > 0 ? conditions.reduce(both) : undefined,
            answer: found,
            call,
          });
        if (!isRandom(found)) return found;
        const inside = `${isEvent(of) ? eventTex(of) : texOf(of)} \\mid ${conditions.map(eventTex).join(', ')}`;
        return labelled(found, `\\mathrm{${symbol}}[${inside}]`);
      },
    );
  };

/** A step that is put together from other answers. */
function measure(
  planner: Planner,
  name: string,
  { of, given }: Asked,
  working: Working & { title: string },
  more = '',
) {
  if (
    Number.isNaN(valueOf(working.is)) ||
    (freeIn(toExpression(working.is)).length === 0 && hasZeroDivisor(toExpression(working.is)))
  )
    decline('it divides by 0, or one infinite quantity by another');
  return planner.step(
    name.toLowerCase(),
    `\\mathrm{${name}}${more}[${texOf(of)}${conditionTex(of, given)}]`,
    working,
  );
}

const hasZeroDivisor = (node: Expression): boolean =>
  node.kind === 'operation' && node.operator === '/' && valueOf(node.right) === 0;

const deviation: Answer = (planner, asked) => {
  const variance = planner.variance(asked.of, asked.given);
  const mistakes = [{ message: 'That is the variance. Take its square root.', is: variance }];
  return measure(planner, 'SD', asked, {
    title: 'Standard deviation',
    is: formula`sqrt(${variance})`,
    mistakes,
  });
};

const shape =
  (name: string, title: string, order: number): Answer =>
  (planner, asked) => {
    const { of, given } = asked;
    const variance = planner.variance(of, given);
    const central = planner.find({ kind: 'central', order, of, given });
    return measure(planner, name, asked, {
      title,
      is: formula`${central} / ${variance}^${order / 2}`,
    });
  };

const quantile: Answer = (planner, { of, at, given }) =>
  planner.find({ kind: 'quantile', of, at, given });

const tailValue: Answer = (planner, asked) => {
  const { of, at, given } = asked;
  if (valueOf(at) === 0) return planner.mean(of, given);
  const level = freeIn(at).length > 0 ? texOf(at) : figureTex(at);
  const threshold = quantile(planner, asked);
  const excess = planner.mean(called('max', differenceOf(of, threshold), ZERO), given);
  const is = formula`${threshold} + ${excess} / (1 - ${at})`;
  const mistakes = [
    { message: 'Divide the expected excess by $1 - p$.', is: formula`${threshold} + ${excess}` },
  ];
  return measure(
    planner,
    'TVaR',
    asked,
    { title: 'Tail value at risk', is, mistakes },
    `_{${level}}`,
  );
};

const density: Answer = (planner, { of, at, given }) => {
  if (isDiscrete(of)) return planner.chance(of, '=', at, given);
  const mayHaveMass =
    freeIn(at).length === 0 && !(of instanceof RandomVariable && isContinuous(of));
  const mass = mayHaveMass
    ? planner.attempt(() =>
        planner.quietly(() => planner.exactly(() => planner.chance(of, '=', at, given))),
      )
    : undefined;
  if (mass && valueOf(mass) > 0)
    decline(
      `it has a point mass at ${shown(at)}, and no density there. Ask for P(… = ${shown(at)})`,
    );
  return planner.find({ kind: 'density', of, at, given });
};

const hazard: Answer = (planner, asked) => {
  const { of, at, given } = asked;
  const survival = planner.chance(of, isDiscrete(of) ? '≥' : '>', at, given);
  if (valueOf(survival) === 0) decline('nothing survives to that point');
  const is = formula`${density(planner, asked)} / ${survival}`;
  return planner.step('hazard', `h_{${texOf(of)}}(${texOf(at)}${conditionTex(of, given)})`, {
    title: 'Hazard rate',
    is,
  });
};

const isPoint: Question['check'] = ({ at }, [, node]) => void fixed(at, node as Node);

const isLevel =
  (top: '<' | '≤'): Question['check'] =>
  ({ at }, [, node], context) => {
    const place = node as Node;
    const advice =
      valueOf(fixed(at, place)) > 1 && valueOf(at) < 100 ? ` Did you mean ${shown(at)}%?` : '';
    const cause = () => `A level must be between 0 and 1, and this is ${shown(at)}.${advice}`;
    insist(context, [0, '≤', at], place, cause);
    insist(context, [at, top, 1], place, cause);
  };

const ofOne = (symbol: string, answer: Answer) => asking({ symbol, operands: ['X'], answer });
const atPoint = (symbol: string, answer: Answer) =>
  asking({ symbol, operands: ['X', 'x'], check: isPoint, answer });

const mean = ofOne('E', (planner, { of, given }) => planner.mean(of, given));
const median = ofOne('median', (planner, asked) =>
  quantile(planner, { ...asked, at: toExpression(0.5) }),
);

/** Of a list of numbers, some words mean a statistic, and the others would mislead. */
const orOfSample =
  (
    otherwise: Handler,
    statistic: (members: readonly Expression[], call: Call, context: Context) => Expression,
  ): Handler =>
  (call, context) => {
    const [only, another] = call.operands;
    const value = only && !another && only.kind !== 'given' ? context.value(only) : ONE;
    if (otherwise === mean && value instanceof Data && value.isExact)
      return averageOfCounted(value);
    const members = isSingle(value) ? undefined : membersOf(value, call);
    if (members?.length === 0) fail(call, 'This list is empty.');
    const isSample = members && (otherwise === mean || !members.some(isRandom));
    return isSample ? statistic(members, call, context) : otherwise(call, context);
  };

const notOfSample = (handler: Handler) =>
  orOfSample(handler, (_, call) =>
    fail(
      call,
      `${call.name} is of a random variable. For a sample, use sampleVar(list), or ${call.name}[Empirical(list)].`,
    ),
  );

const covariance: Answer = (planner, { of, at, given }) =>
  planner.find({ kind: 'covariance', of, at, given });

export const QUESTIONS: Readonly<Record<string, Handler>> = {
  P: asking({
    symbol: 'P',
    operands: ['X > x'],
    check: ({ of }, [node]) => void asEvent(of, node as Node),
    answer: (planner, { of, given }) => planner.mean(of, given),
  }),
  E: mean,
  mean: orOfSample(mean, averageOf),
  Var: notOfSample(ofOne('Var', (planner, { of, given }) => planner.variance(of, given))),
  SD: notOfSample(ofOne('SD', deviation)),
  CV: notOfSample(
    ofOne('CV', (planner, asked) => {
      const is = formula`${deviation(planner, asked)} / ${planner.mean(asked.of, asked.given)}`;
      return measure(planner, 'CV', asked, { title: 'Coefficient of variation', is });
    }),
  ),
  Skew: notOfSample(ofOne('Skew', shape('Skew', 'Skewness', 3))),
  Kurt: notOfSample(ofOne('Kurt', shape('Kurt', 'Kurtosis', 4))),
  Cov: asking({ symbol: 'Cov', operands: ['X', 'Y'], answer: covariance }),
  Corr: asking({
    symbol: 'Corr',
    operands: ['X', 'Y'],
    answer(planner, asked) {
      const { of, at, given } = asked;
      const [first, second] = [planner.variance(of, given), planner.variance(at, given)];
      if (valueOf(first) + valueOf(second) === Infinity) decline('a variance is infinite');
      const is = formula`${covariance(planner, asked)} / sqrt(${first} * ${second})`;
      const pair = labelled(formula`${of} + ${at}`, `${texOf(of)}, ${texOf(at)}`);
      return measure(planner, 'Corr', { ...asked, of: pair }, { title: 'Correlation', is });
    },
  }),
  VaR: asking({ symbol: 'VaR', operands: ['X', 'p'], check: isLevel('≤'), answer: quantile }),
  TVaR: asking({ symbol: 'TVaR', operands: ['X', 'p'], check: isLevel('<'), answer: tailValue }),
  median: orOfSample(median, (members, call, context) =>
    percentileOf(members, toExpression(0.5), call, context),
  ),
  mode: notOfSample(
    ofOne('mode', (planner, { of, given }) => planner.find({ kind: 'mode', of, given })),
  ),
  pdf: atPoint('f', density),
  cdf: atPoint('F', (planner, { of, at, given }) => planner.chance(of, '≤', at, given)),
  survival: atPoint('S', (planner, { of, at, given }) => planner.chance(of, '>', at, given)),
  hazard: atPoint('h', hazard),
};
