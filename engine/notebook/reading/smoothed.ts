/** Variables that are estimated from a sample by risk sets or by kernels. */
import { gamma, uniform } from '../../distributions';
import { formula, Variable, type Expression } from '../../working';
import { runsOf } from '../inference/likelihood';
import { fromRiskSets } from '../inference/risk-sets';
import { quotientOf, totalOf } from '../model/arithmetic';
import { RandomVariable, valueOf, type Law } from '../model/variable';
import { fail } from '../syntax/fault';
import { answering, insist, number, operandsOf, shown, type Handler } from './context';
import { dataOf } from './lists';
import { singlesIn } from './values';

export const byRiskSets =
  (isProductLimit: boolean): Handler =>
  (call, context, symbol = 'X') => {
    const [node] = operandsOf(call, 'data');
    const data = dataOf(context.value(node), node);
    for (const part of singlesIn(data)) context.planner.pin(part);
    const late = data.observations.find(
      ({ value, lower, truncation }) =>
        (truncation?.lower &&
          valueOf(value ?? lower?.at ?? Infinity) <
            valueOf(truncation.lower.at) + (value ? 1e-300 : 0)) ||
        (value && truncation?.lower && valueOf(value) === valueOf(truncation.lower.at)),
    );
    if (late)
      fail(
        node,
        `A value must be above the point at which it was truncated, ${shown(late.truncation?.lower?.at ?? NaN)}.`,
      );
    return answering(call, () => fromRiskSets(data.observations, symbol, isProductLimit));
  };

const KERNELS: Readonly<Record<string, (centre: Expression, width: Expression) => Law>> = {
  uniform: (y, b) => ({
    kind: 'family',
    family: uniform,
    parameters: { a: formula`${y} - ${b}`, b: formula`${y} + ${b}` },
  }),
  gamma: (y, alpha) => ({
    kind: 'family',
    family: gamma,
    parameters: { alpha, theta: formula`${y} / ${alpha}` },
  }),
  triangular(y, b) {
    const letter = new Variable('x');
    const stretches = [
      { formula: formula`(${letter} - ${y} + ${b}) / ${b}^2`, from: formula`${y} - ${b}`, to: y },
      { formula: formula`(${y} + ${b} - ${letter}) / ${b}^2`, from: y, to: formula`${y} + ${b}` },
    ];
    return { kind: 'typed', form: 'density', letter, stretches };
  },
};

const MOST_KERNELS = 500;

export const kernel: Handler = (call, context, symbol = 'X') => {
  const [node, shape, size] = operandsOf(call, 'data', 'uniform', 'b');
  const name = (
    shape.kind === 'name' ? shape.name : shape.kind === 'word' ? shape.text : ''
  ).toLowerCase();
  const lawAt = Object.hasOwn(KERNELS, name) ? KERNELS[name] : undefined;
  if (!lawAt) fail(shape, 'The kernel is uniform, triangular or gamma.');
  const { observations, isExact } = dataOf(context.value(node), node);
  const rows = runsOf(observations)[0]?.rows ?? [];
  if (!isExact || rows.length === 0)
    fail(node, 'A kernel estimate needs each value itself, with no ranges.');
  if (rows.length > MOST_KERNELS)
    fail(node, `A kernel estimate is limited to ${MOST_KERNELS} distinct values.`);
  const width = number(context, size);
  insist(context, [0, '<', width], size, () => 'This must be positive.');
  if (name === 'gamma')
    for (const { at } of rows)
      insist(context, [0, '<', at], node, () => 'A gamma kernel needs positive values.');
  const outcomes = rows.map(
    ({ at }, place) => new RandomVariable(`K_{${place + 1}}`, lawAt(at, width)),
  );
  const total = totalOf(rows.map(({ count }) => count));
  return new RandomVariable(
    symbol,
    { kind: 'mixture', outcomes, weights: rows.map(({ count }) => quotientOf(count, total)) },
    { own: outcomes },
  );
};
