/** The curve and the ultimates that the claims make likeliest. */
import type { ClarkModel } from '../../../derivations/reserving/clark-reserves';
import { growthTex } from '../../../derivations/reserving/growth-curves';
import { strideOf } from '../../../derivations/reserving/periods';
import { cellPath, type RunOff } from '../../../derivations/reserving/run-off';
import { formula, labelOf, last, members, refuse, sum, tex } from '../../../working';
import type { List, Quantity, Routine, Work } from '../../../working';
import { ClarkLikelihood } from './clark-likelihood';

export function fitCurve(
  work: Work,
  curve: ClarkModel['curve'],
  likelihood: ClarkLikelihood,
  from: Routine['from'],
) {
  work.algebra('likelihood', {
    supports: ['theta', 'omega'],
    title: 'The model',
    why: 'An increment from age $x$ to $y$ is over-dispersed Poisson. For any curve, the best ultimates make the fitted claims to date equal the actual ones: year by year, or in total where years share a loss ratio.',
    lines: [
      growthTex(curve),
      tex`\mu_{i,j} = U_i\,\bigl(G(y) - G(x)\bigr)`,
      tex`\ell = \sum \bigl(X_{i,j}\ln\mu_{i,j} - \mu_{i,j}\bigr)`,
    ],
  });
  const maximum = likelihood.maximum() ?? refuseFit();
  const [theta, omega] = maximum.map((value, at) => {
    const [name, letter] = at === 0 ? ['theta', 'θ'] : ['omega', 'ω'];
    const about = {
      title: `Estimate of ${letter}`,
      symbol: `\\hat\\${name}`,
      equation: `\\frac{\\partial\\ell}{\\partial\\${name}} = 0`,
    };
    return work.found(name, { ...about, from, is: value });
  });
  return { theta: theta ?? refuseFit(), omega, maximum };
}

export function fittedUltimates(work: Work, latest: List, growth: List, premiums?: List) {
  const lossRatio = premiums && capeCodRatio(work, premiums, latest, growth);
  const ultimates = work.list('ultimates', latest.axis, {
    title: 'Ultimate claims, with no cut-off',
    name: 'Ultimate',
    column: 'Ultimate',
    symbol: 'U_{#}',
    worked: [last(latest.axis)],
    is: (i) =>
      lossRatio && premiums.has(i)
        ? formula`${premiums.at(i)} * ${lossRatio}`
        : formula`${latest.at(i)} / ${growth.at(i)}`,
  });
  return { lossRatio, ultimates };
}

function capeCodRatio(work: Work, premiums: List, latest: List, growth: List): Quantity {
  const over = ['i', premiums.filled()] as const;
  return work.step('lossRatio', {
    title: 'Expected loss ratio',
    symbol: tex`\mathrm{ELR}`,
    why: 'Claims to date over used-up premium.',
    is: formula`${sum(over, (i) => latest.at(i))} / ${sum(over, (i) => formula`${premiums.at(i)} * ${growth.at(i)}`)}`,
  });
}
export function refuseFit(): never {
  refuse(
    'triangle',
    'The search for the curve did not converge: the likelihood has no maximum that these claims can fix. They may show no sign of slowing, or too few ages. Try another curve, or the chain ladder.',
  );
}

export function checkYears(
  work: Work,
  { claims, years, latestAge }: RunOff,
  latest: List,
  premiums?: List,
): void {
  if (premiums && premiums.axis.count > years.count)
    refuse(premiums.path([years.count]), 'There is no accident year for this premium.');
  const free = members(years).filter((i) => !premiums?.has(i));
  const empty = free.find((i) => latest.value(i) <= 0);
  if (empty !== undefined) {
    refuse(
      cellPath(empty, latestAge(empty)),
      `Accident year ${labelOf(years, empty)} has no positive claims to date, so it can have no ultimate of its own. Give it a premium, or remove it.`,
    );
  }
  if (premiums && free.length > 0) {
    work.warn(
      `Accident year ${free.map((i) => labelOf(years, i)).join(', ')} has no premium, so it takes the LDF form.`,
      'premiums',
    );
  }
  if (strideOf(claims) > 1) {
    refuse(
      'triangle',
      'Each accident period here is valued several times before it ends, and Clark’s curves need one valuation a period. Keep only those columns, or use the chain ladder.',
    );
  }
}
