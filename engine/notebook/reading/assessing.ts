/** Questions about a fit: its likelihood, its tests and its errors. */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import { algebra, formatNumber, formula } from '../../working';
import { contributionOf, logarithmOf } from '../inference/contribution';
import { lettersAt } from '../inference/estimates';
import { andersonDarling, chiSquare, kolmogorovSmirnov } from '../inference/goodness';
import { deltaVariance } from '../inference/precision';
import { negated, totalOf, ZERO } from '../model/arithmetic';
import { labelled, texOf } from '../model/labels';
import { ANY_NUMBER, has, isRandom, RandomVariable, valueOf, type Letter } from '../model/variable';
import { functionOf, spanOf } from '../planner/function-of';
import { tidy, withFigures } from '../planner/tidy';
import { decline } from '../planner/trail';
import { fail } from '../syntax/fault';
import { inWords, texOfName } from '../syntax/names';
import type { Node } from '../syntax/tree';
import { typeset } from '../syntax/typeset';
import {
  answering,
  fixed,
  operandsOf,
  single,
  type Context,
  type FitLine,
  type Handler,
} from './context';
import { fitLinesOf, logLikelihoodIn, observedBy } from './evidence';
import { dataOf } from './lists';
import { samplingVariance } from './sampling-error';
import { broadcast, isSingle, singlesIn } from './values';

function linesFor(node: Node, { program }: Context): FitLine[] {
  const lines = fitLinesOf(program).filter(({ subject }) => typeset(subject) === typeset(node));
  return lines.length > 0
    ? lines
    : fail(node, 'No data are attached to this. Add a line such as: fit X to [2, 4, 7]');
}

function sampleFor(node: Node, context: Context) {
  const [first, ...others] = observedBy(linesFor(node, context), context);
  if (!first || !isSingle(context.value(node)))
    fail(node, 'This test needs every observation to have the same distribution.');
  return [
    first.subject,
    others.length > 0
      ? [first, ...others].flatMap(({ observations }) => observations)
      : first.observations,
  ] as const;
}

const loglik: Handler = (call, context) => {
  const own = linesFor(operandsOf(call, 'X')[0], context);
  const lines = [
    ...new Set([
      ...own,
      ...context.fits.flatMap((fit) =>
        fit.lines.some((line) => own.includes(line)) ? fit.lines : [],
      ),
    ]),
  ];
  return answering(call, () =>
    context.planner.step('loglik', '\\ell', {
      title: 'The log-likelihood',
      is: logLikelihoodIn(lines, context),
    }),
  );
};

const test =
  (statistic: typeof kolmogorovSmirnov): Handler =>
  (call, context) =>
    answering(call, () =>
      statistic(context.planner, ...sampleFor(operandsOf(call, 'X')[0], context)),
    );

const chisq: Handler = (call, context) => {
  const [node, cells] = operandsOf(call, 'X', 'cells?');
  const chosen = cells && dataOf(context.value(cells), cells).observations;
  const { statistic, covered } = answering(call, () =>
    chiSquare(context.planner, ...sampleFor(node, context), chosen),
  );
  if (covered < 1 - 1e-9)
    context.warn(
      call,
      `The cells hold only ${formatNumber(100 * covered, 4)}% of the probability. The last should usually be open, as in >= 3.`,
    );
  return statistic;
};

const se: Handler = (call, context) => {
  const [node] = operandsOf(call, 'estimate');
  const { planner, program } = context;
  const value = context.value(node);
  const members = singlesIn(value);
  const fits = context.fits.filter(({ names }) =>
    program.unknownsIn(node).some((name) => names.includes(name)),
  );
  return broadcast(call, [value], (member = ZERO) =>
    answering(call, () => {
      const parts = fits.map((fit) =>
        deltaVariance(
          planner,
          fit,
          (values) =>
            singlesIn(context.withUnknowns(fit.names, fit.allAt(values)).value(node))[
              members.indexOf(member)
            ] ?? ZERO,
        ),
      );
      const variance =
        fits.length > 0 ? totalOf(parts) : samplingVariance(fixed(member, node), context);
      if (!variance)
        fail(
          node,
          'This rests on no estimate. It needs a “fit” line, or a probability from a sample’s distribution.',
        );
      const whole = planner.entryFor(variance)
        ? variance
        : planner.step('delta', '\\mathrm{Var}[g]', {
            title: 'The delta method',
            why: `Here $g$ is $${typeset(node)}$.`,
            is: variance,
          });
      const mistakes = [{ message: 'That is the variance. Take its square root.', is: whole }];
      return planner.step('se', `\\mathrm{se}(${typeset(node)})`, {
        title: 'Standard error',
        mistakes,
        is: formula`sqrt(${whole})`,
      });
    }),
  );
};

const information: Handler = (call, context) => {
  const [node] = operandsOf(call, 'X');
  const { planner, program } = context;
  const names = program.parametersIn(node);
  const [name = '', another] = names;
  if (!name || another)
    fail(
      node,
      `The information is about one unknown or letter, and this has ${another ? inWords(names) : 'none'}.`,
    );
  const [variable, value] = [
    single(context, node),
    single(context, { ...node, kind: 'name', name }),
  ];
  if (!(variable instanceof RandomVariable))
    fail(node, 'Name a variable that has a distribution of its own.');
  const letter = lettersAt(
    [{ name, symbol: texOfName(name), hull: ANY_NUMBER }],
    [valueOf(value)],
  )[0] as Letter;
  const general = single(context.withUnknowns([name], [letter]), node) as RandomVariable;
  return answering(call, () => {
    const { from, to } = spanOf(planner, general);
    if (has(totalOf([from, to]), letter))
      decline(
        'the range of the variable depends on the parameter, so the information is not defined',
      );
    const tried = planner.watch(() =>
      functionOf(planner, [variable], ([x = ZERO]) => {
        const log = tidy(
          withFigures(
            logarithmOf(planner.quietly(() => contributionOf(planner, general, { value: x }))),
          ),
        );
        const bend = derivative(derivative(log, letter) ?? decline(), letter) ?? decline();
        if (x.kind === 'variable')
          planner.say(
            'The curvature of the log-density',
            '',
            algebra`\ln f(${x}) = ${log}`,
            algebra`\frac{\partial^2}{\partial {${letter}}^2} \ln f(${x}) = ${tidy(bend)}`,
          );
        return substituted(tidy(negated(bend)), letter, value);
      }),
    );
    const curvature = planner.replay({ ...tried, guards: [] });
    const named = isRandom(curvature)
      ? labelled(
          curvature,
          `-\\partial^2 \\ln f(${texOf(variable)}) / \\partial {${letter.symbol}}^2`,
        )
      : curvature;
    return planner.step('information', `I(${letter.symbol})`, {
      title: 'Fisher’s information',
      is: planner.mean(named),
    });
  });
};

export const ASSESSING: Readonly<Record<string, Handler>> = {
  loglik,
  ks: test(kolmogorovSmirnov),
  ad: test(andersonDarling),
  chisq,
  se,
  information,
};
