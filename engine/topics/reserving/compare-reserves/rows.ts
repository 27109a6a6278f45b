/** The methods that are compared. */
import type { RawInputs } from '../../../inputs/spec';
import type { Method } from '../../../method/method';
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
      inputs: { premiums, lossRatio: 1 },
      reserve: 'capeCodReserve',
    },
    { title: 'Bühlmann-Straub', method: buhlmannStraubReserve, inputs: { premiums }, ...total },
    { title: 'Benktander', ...expected, reserve: 'benktanderReserve' },
    { title: 'Bornhuetter-Ferguson', ...expected, ...total },
    { title: 'Expected loss ratio', ...expected, reserve: 'expectedLossRatioReserve' },
  ];
}
