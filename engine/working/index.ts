/** All that a method needs from the core. */
export { algebra, withNumbers, type AlgebraLine } from './algebra-line';
export { either, unless, usually } from '../expression/choice';
export { labelledAxis, labelOf, last, members, namedAxis, type Axis } from '../expression/axis';
export type { Chart, ChartSeries, Point, Region } from '../charts/chart';
export {
  barsSeries,
  box,
  curve,
  dottedSeries,
  guide,
  lineSeries,
  scatterSeries,
  thinned,
} from '../charts/series';
export { formatNumber } from '../text/digits';
export { asFunction, asFunctionOf, evaluate, holds, tabulated } from '../expression/evaluate';
export {
  integral,
  isClosed,
  isNumerical,
  plus,
  product,
  root,
  sum,
  times,
  toExpression,
  Variable,
  type Expression,
  type Operand,
  type Over,
  type Quantity,
  type Reference,
  type Subscript,
} from '../expression/expression';
export { formula, tex } from '../expression/formula';
export { InputError, refuse } from '../text/input-error';
export { replacing, type Mistake } from './mistake';
export { logOf } from '../algebra/logarithm';
export { simplified } from '../algebra/simplify';
export { symbolicTex } from '../expression/print';
export { verdict, type Verdict } from './finding';
export {
  concerning,
  joined,
  listOf,
  maths,
  percent,
  prose,
  type Prose,
  type Sentence,
} from './prose';
export { ends, type About, type Routine } from './step';
export type { Result, Results } from './report';
export { List, pathOf, type Matrix } from '../expression/table';
export { Work } from './work';
