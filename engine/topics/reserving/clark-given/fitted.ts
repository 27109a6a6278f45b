/** What the given parameters imply. */
import type { ClarkModel } from '../../../derivations/reserving/clark-reserves';
import { growthAt, HALF_YEAR } from '../../../derivations/reserving/growth-curves';
import { formula, members, refuse, tex } from '../../../working';
import type { List, Matrix, Quantity, Work } from '../../../working';

export function expectedUltimates(
  work: Work,
  premiums: List,
  ultimate: List,
  lossRatio?: Quantity,
): List {
  return work.list('ultimates', premiums.axis, {
    title: 'Expected ultimate',
    column: 'Ultimate',
    symbol: 'U_{#}',
    is: (i) => {
      if (premiums.has(i) === ultimate.has(i))
        refuse(
          premiums.path([i]),
          `Give accident year ${i} a premium or an ultimate, but not both.`,
        );
      if (ultimate.has(i)) return ultimate.at(i);
      return formula`${premiums.at(i)} * ${lossRatio ?? refuse('lossRatio', 'A year with a premium needs the expected loss ratio.')}`;
    },
  });
}

/** Cumulative claims at each year's valuations so far, twelve months apart. */
export function fittedTriangle(work: Work, model: ClarkModel, age: List, ultimates: List): Matrix {
  const valuations = (i: number) => Math.ceil((age.value(i) - HALF_YEAR) / 12);
  const count = Math.max(...members(model.years).map(valuations));
  return work.matrix(
    'fittedTriangle',
    [model.years, { title: 'Valuation', letter: 'j', first: 1, count }],
    {
      title: 'Fitted cumulative claims',
      symbol: tex`\hat C_{#,#}`,
      is: (i, j) => {
        if (j > valuations(i)) return undefined;
        const months = age.value(i) - 12 * (valuations(i) - j) - HALF_YEAR;
        return formula`${ultimates.at(i)} * ${growthAt(model.curve, months, model)}`;
      },
    },
  );
}

export function correlationsOf(work: Work, covariance: Matrix, axis: Matrix['rows']): Matrix {
  return work.matrix('correlations', [axis, { ...axis, letter: 'q' }], {
    title: 'Correlations of the parameters',
    name: 'Correlation of # and #',
    symbol: tex`\rho_{#,#}`,
    is: (p, q) => {
      if (p === q) return 1;
      if (covariance.value(p, p) * covariance.value(q, q) === 0) return undefined;
      return formula`${covariance.at(p, q)} / sqrt(${covariance.at(p, p)} * ${covariance.at(q, q)})`;
    },
  });
}
