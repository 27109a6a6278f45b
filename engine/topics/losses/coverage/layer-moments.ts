/** The moments of the part of a loss that lies between two amounts. */
import type { Distribution } from '../../../distributions';
import { evaluate, formula, integral, tex } from '../../../working';
import type { Expression, Operand, Quantity, Work } from '../../../working';

export interface Layer {
  /** Without one of these the layer starts at 0, or has no top. */
  readonly bottom?: Quantity;
  readonly top?: Quantity;
}

/** A difference this much smaller than its terms has lost too many digits. */
const CANCELLED = 1e-5;

const INTEGRATED =
  'The usual difference of limited moments would lose its digits here, so the survival function is integrated.';

export function layerMoments(work: Work, severity: Distribution, { bottom, top }: Layer) {
  const d = bottom ?? 0;
  const floored = bottom !== undefined || evaluate(severity.from) < 0;

  function limited(k: 1 | 2, id: string, title: string, at: Quantity | 0 | undefined): Quantity {
    const inside = at === undefined ? 'X' : tex`X \wedge ${at && at.table.identity.symbol}`;
    const symbol = k === 1 ? `E[${inside}]` : `E[${at === undefined ? inside : `(${inside})`}^2]`;
    return work.step(id, {
      title,
      symbol,
      mayBeInfinite: true,
      is: at === undefined ? severity.moment(k) : severity.limitedMoment(k, at),
    });
  }

  function difference(
    id: string,
    about: { title: string; symbol: string },
    upper: Quantity,
    usual: Expression,
    term: (x: Operand) => Operand,
  ): Quantity {
    if (upper.value === Infinity)
      return work.step(id, { ...about, mayBeInfinite: true, is: Infinity });
    const lost =
      evaluate(usual) < CANCELLED * upper.value &&
      !severity.formulas.hasMasses &&
      evaluate(severity.survival(d)) > 0;
    return lost
      ? work.step(id, {
          ...about,
          why: INTEGRATED,
          is: integral(['x', d, top ?? severity.to], term),
        })
      : work.step(id, { ...about, is: usual });
  }

  const upperMean = limited(
    1,
    'upperMean',
    top ? 'Mean loss, limited at the top' : 'Mean loss',
    top,
  );
  const lowerMean = floored
    ? limited(1, 'lowerMean', 'Mean loss, limited at the deductible', d)
    : undefined;
  const first = lowerMean
    ? difference(
        'layerMean',
        { title: 'Mean loss in the layer', symbol: 'm_1' },
        upperMean,
        formula`${upperMean} - ${lowerMean}`,
        (x) => severity.survival(x),
      )
    : upperMean;

  const upperSecond = limited(
    2,
    'upperSecond',
    top ? 'Second moment, limited at the top' : 'Second moment',
    top,
  );
  const lowerSecond = floored
    ? limited(2, 'lowerSecond', 'Second moment, limited at the deductible', d)
    : undefined;
  const second = lowerSecond
    ? difference(
        'layerSecond',
        { title: 'Second moment in the layer', symbol: 'm_2' },
        upperSecond,
        formula`${upperSecond} - ${lowerSecond} - 2 * ${d} * ${first}`,
        (x) => formula`2 * (${x} - ${d}) * ${severity.survival(x)}`,
      )
    : upperSecond;
  return { first, second, lowerMean, wholeMean: top ? undefined : upperMean };
}
