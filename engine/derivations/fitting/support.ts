/** Claims that a family could not have produced, and claims too few or too alike to fit. */
import { familyName, letters, type Family } from '../../distributions';
import { evaluate, formatNumber, isClosed, refuse, toExpression } from '../../working';
import type { Operand } from '../../working';
import { freeParameters, type Estimates } from './model';
import type { Observations } from './observations';

export function checkClaims(family: Family, data: Observations, fixed: Estimates): void {
  const { entered, exact, censored, groups, input } = data;
  const unknowns = freeParameters(family, fixed).length;
  const zero = entered && exact?.value(1) === 0 ? entered.values.indexOf(0) : -1;
  if (entered && zero >= 0 && !family.allowsZero) {
    refuse(
      entered.path([zero + 1]),
      `Claim ${zero + 1} is 0, and the ${familyName(family)} has no density there. Remove it, or choose the exponential or the Pareto.`,
    );
  }
  const alike = exact && !censored && exact.value(1) === exact.value(exact.axis.count);
  if (alike && (unknowns > 1 || exact.value(1) === 0)) {
    refuse(
      input,
      'The claims are all the same, so the likelihood has no maximum. Add different claims.',
    );
  }
  if (groups && groups.axis.count <= unknowns) {
    refuse(input, `The groups are too few to fix the parameters. Give at least ${unknowns + 1}.`);
  }
  checkSupport(family, data, fixed);
}

/** Where the known parameters settle an end of the support, every claim must lie within it. */
export function checkSupport(
  family: Family,
  { entered, exact }: Observations,
  known: Estimates,
): void {
  if (!entered || !exact) return;
  const { from, to } = family.with({ ...letters(family), ...known });
  const valueOf = (end: Operand) => (isClosed(toExpression(end)) ? evaluate(end) : NaN);
  const [least = NaN, most = NaN] = [exact.values[0], exact.values.at(-1)];
  const [stray, side, end] = least < valueOf(from) ? [least, 'starts', from] : [most, 'ends', to];
  if (side === 'ends' && !(most > valueOf(to))) return;
  refuse(
    entered.path([entered.values.indexOf(stray) + 1]),
    `This ${familyName(family)} distribution ${side} at ${formatNumber(valueOf(end))}, so it cannot give a claim of ${formatNumber(stray)}.`,
  );
}
