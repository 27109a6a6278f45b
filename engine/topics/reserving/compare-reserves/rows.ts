/** The methods that are compared. */
import type { RawInputs } from '../../../inputs/spec';
import type { Method } from '../../../method/method';
import { quantityAt } from '../../../method/results';
import { InputError, type Results, type Work } from '../../../working';
import bornhuetterFerguson from '../bornhuetter-ferguson/method';
import buhlmannStraubReserve from '../buhlmann-straub-reserve/method';
import chainLadder from '../chain-ladder/method';
import clark from '../clark/method';
import mack from '../mack/method';
import odpBootstrap from '../odp-bootstrap/method';
import poissonReserve from '../poisson-reserve/method';

interface Row {
  readonly title: string;
  readonly method: Method;
  /** Inputs beyond the triangle. One that is undefined has not been given, and rules the row out. */
  readonly inputs?: RawInputs;
  readonly reserve: string;
  readonly error?: string;
}

export function rowsFor(premiums: unknown, lossRatio: unknown, maxAge: number): Row[] {
  const total = { reserve: 'totalReserve' };
  const withError = { ...total, error: 'totalStandardError' };
  const expected = { method: bornhuetterFerguson, inputs: { premiums, lossRatio } };
  const curve = { curve: 'weibull', maxAge };
  return [
    { title: 'Chain ladder', method: chainLadder, ...total },
    { title: 'Mack', method: mack, ...withError },
    { title: 'Poisson', method: poissonReserve, reserve: 'mean', error: 'predictionError' },
    { title: 'Bootstrap', method: odpBootstrap, reserve: 'mean', error: 'standardError' },
    { title: 'Clark LDF', method: clark, inputs: curve, ...withError },
    { title: 'Clark Cape Cod', method: clark, inputs: { ...curve, premiums }, ...withError },
    // The Cape Cod finds its own loss ratio, so any will do here.
    {
      title: 'Cape Cod',
      method: bornhuetterFerguson,
      inputs: { premiums, lossRatio: lossRatio ?? 1 },
      reserve: 'capeCodReserve',
    },
    { title: 'Bühlmann-Straub', method: buhlmannStraubReserve, inputs: { premiums }, ...total },
    { title: 'Benktander', ...expected, reserve: 'benktanderReserve' },
    { title: 'Bornhuetter-Ferguson', ...expected, ...total },
    { title: 'Expected loss ratio', ...expected, reserve: 'expectedLossRatioReserve' },
  ];
}

/** Each method is run once, however many rows it serves. */
export function runEach(work: Work, rows: readonly Row[], shared: RawInputs) {
  const runs = new Map<string, Results | InputError>();
  const keyOf = ({ method, inputs }: Row) => JSON.stringify([method.description.id, inputs]);
  // The slow one goes last, since marking stops at the step that it needs.
  const isSlow = ({ method }: Row) => Number(method === odpBootstrap);
  for (const [at, row] of rows.toSorted((a, b) => isSlow(a) - isSlow(b)).entries()) {
    if (runs.has(keyOf(row))) continue;
    const owner =
      rows.filter((each) => keyOf(each) === keyOf(row)).length > 1
        ? row.method.description.title
        : row.title;
    const write = (own: Work) => row.method.run(own, { ...shared, ...row.inputs });
    try {
      runs.set(
        keyOf(row),
        work.borrow(idOf(owner), owner, write, (share) =>
          work.progress((at + share) / rows.length),
        ),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      runs.set(keyOf(row), error);
    }
  }
  const all = rows.map((row) => ({ ...row, run: runs.get(keyOf(row)) }));
  return {
    outcomes: all.flatMap(({ title, reserve, error = '', run }) =>
      run instanceof InputError
        ? []
        : { title, reserve: quantityAt(run, [reserve]), error: quantityAt(run, [error]) },
    ),
    refusals: all.flatMap(({ title, run }) =>
      run instanceof InputError ? { title, error: run } : [],
    ),
  };
}

const idOf = (title: string): string =>
  title
    .normalize('NFD')
    .replace(/[^a-z]/gi, '')
    .toLowerCase();
