/** Tax on what the funds behind a policy earn, which is linear in the premium, losses and equity. */
import { formula, sum, tex } from '../../../working';
import type { List, Operand, Quantity, Subscript, Work } from '../../../working';

export function investmentIncomeTax(work: Work, payout: List, riskFree: Quantity, tax: Quantity) {
  work.section('Tax on investment income');
  work.algebra('investmentTax', {
    title: 'The funds held in each year earn the risk-free rate',
    why: 'They are the premium less expenses and the losses paid so far, and the equity not yet released.',
    uses: [tax],
    lines: [
      tex`T_I = \tau_I\,r_f \sum_t \frac{P - E - L\,A_t + S\,(1 - A_t)}{(1+r_f)^t}`,
      tex`= c_P\,(P - E) - c_L\,L + c_S\,S`,
    ],
  });
  const paid = work.list('paidBefore', payout.axis, {
    title: 'Share paid before each year',
    column: 'Paid before',
    symbol: 'A_{#}',
    is: (t, self) => (t === 1 ? 0 : formula`${self.at(t - 1)} + ${payout.at(t - 1)}`),
  });
  const valued = (id: string, title: string, symbol: string, held: (t: Subscript) => Operand) =>
    work.step(id, {
      title,
      symbol,
      is: formula`${tax} * ${riskFree} * ${sum(payout.axis, (t) => formula`${held(t)} / (1 + ${riskFree})^${t}`)}`,
    });
  return {
    onPremium: valued('taxOnPremium', 'Tax on a unit of premium', 'c_P', () => 1),
    onLosses: valued('taxSavedByLosses', 'Tax saved by a unit of loss', 'c_L', (t) => paid.at(t)),
    onEquity: valued(
      'taxOnEquity',
      'Tax on a unit of equity',
      'c_S',
      (t) => formula`1 - ${paid.at(t)}`,
    ),
  };
}
