import type { Card } from '../../method/card';
import { tex } from '../../working';

export const cards: readonly Card[] = [
  {
    id: 'scale-family',
    question: tex`Losses are Pareto with parameters $\alpha$ and $\theta$. Show that after inflation of $i$ they are Pareto with $\alpha$ and $(1+i)\theta$.`,
    proof: true,
    answer: [
      tex`Let $Y = (1+i)X$. Then $P(Y > y) = P\bigl(X > y/(1+i)\bigr)$.`,
      tex`$P(Y > y) = \left(\frac{\theta}{\theta + y/(1+i)}\right)^{\alpha}$`,
      tex`Multiply above and below by $1+i$: $P(Y > y) = \left(\frac{(1+i)\theta}{(1+i)\theta + y}\right)^{\alpha}$.`,
      tex`That is a Pareto survival function, with the same $\alpha$ and with scale $(1+i)\theta$.`,
    ],
    points: [
      tex`Works from the distribution function, or from $\theta$ being a scale parameter`,
      tex`Multiplies $\theta$ by $1+i$`,
      tex`Says that $\alpha$ is unchanged`,
    ],
    see: ['coverage', 'The deductible that offsets inflation'],
  },
  {
    id: 'deductible-behaviour',
    question:
      'A dental plan brings in a deductible for each visit. How might members’ behaviour change, and what would that do to the pricing?',
    answer: [
      'A bill just over the deductible is hardly worth the paperwork, so some payable claims go unreported. Visits now cost something, so there will be fewer, and a postponed problem tends to be dearer to treat. Some members, mostly the healthier, will take their business elsewhere.',
      'The loss distribution is therefore not the one that was fitted, and the calculated saving is only a first estimate.',
    ],
    points: [
      'Small claims go unreported',
      'Fewer visits, perhaps larger ones',
      'Some members leave',
      'Treats the deductible as per visit, and discusses behaviour',
    ],
    see: ['coverage', 'The deductible that offsets inflation'],
  },
  {
    id: 'heavy-line',
    question:
      'Which should have the heavier tail: bodily injury claims or vehicle repair claims? Why?',
    answer: [
      'Bodily injury. A repair cannot cost much more than the vehicle, whereas an award for lifelong care and lost earnings has no natural ceiling, and is often set by a court.',
      'A heavy tail concerns the size of claims. It is not the same as a long tail, which concerns the time to settle.',
    ],
    points: [
      'Chooses bodily injury',
      'Repairs are bounded by the vehicle’s value',
      'Awards and litigation give very large claims',
      'Does not argue from settlement delay',
    ],
    see: ['tail-weight', 'Pareto against Weibull'],
  },
  {
    id: 'tail-signs',
    question:
      'What does a rising mean excess function say about a tail? What does a rising hazard rate say?',
    answer: [
      'A rising mean excess marks a heavy tail: the larger a loss is known to be, the more is still expected. A rising hazard rate marks a light tail: the larger the loss, the likelier it is to stop soon. The exponential, with both constant, is the boundary.',
    ],
    points: ['Rising mean excess: heavy', 'Rising hazard rate: light'],
    see: ['tail-weight', 'Pareto against Weibull'],
  },
  {
    id: 'pareto-mean-excess',
    question: tex`Show from the definitions that a Pareto has hazard rate $\alpha/(\theta+x)$ and, for $\alpha > 1$, mean excess $(\theta+d)/(\alpha-1)$.`,
    proof: true,
    answer: [
      tex`$h(x) = \frac{f(x)}{S(x)} = \frac{\alpha\theta^{\alpha}(\theta+x)^{-\alpha-1}}{\theta^{\alpha}(\theta+x)^{-\alpha}} = \frac{\alpha}{\theta+x}$`,
      tex`By definition $e(d) = E[X-d \mid X>d] = \int_0^{\infty} \frac{S(d+y)}{S(d)}\,dy$.`,
      tex`$\frac{S(d+y)}{S(d)} = \left(\frac{\theta+d}{\theta+d+y}\right)^{\alpha}$`,
      tex`So the excess is Pareto again, with scale $\theta+d$.`,
      tex`$e(d) = (\theta+d)^{\alpha}\left[\frac{(\theta+d+y)^{1-\alpha}}{1-\alpha}\right]_0^{\infty} = \frac{\theta+d}{\alpha-1}$`,
    ],
    points: [
      'Hazard rate as density over survival',
      'Starts the mean excess from its definition',
      'Integrates, or recognises the excess as Pareto',
      tex`Uses $\alpha > 1$`,
    ],
    see: ['distribution', 'A Pareto with no variance'],
  },
  {
    id: 'weibull-hazard',
    question: tex`Derive the Weibull’s hazard rate. For which $\tau$ does it mark a heavy tail?`,
    proof: true,
    answer: [
      tex`$S(x) = e^{-(x/\theta)^{\tau}}$, and $h(x) = -\frac{d}{dx}\ln S(x)$.`,
      tex`$h(x) = \frac{\tau x^{\tau-1}}{\theta^{\tau}}$`,
      tex`$h'(x) = \frac{\tau(\tau-1)x^{\tau-2}}{\theta^{\tau}}$`,
      tex`This is negative for $\tau < 1$, which gives a heavy tail. At $\tau = 1$ the hazard is constant, and the loss is exponential.`,
    ],
    points: ['The hazard rate', 'Links a falling hazard to a heavy tail', tex`The range of $\tau$`],
    see: ['tail-weight', 'Pareto against Weibull'],
  },
  {
    id: 'survival-ratio',
    question: 'Show that any Pareto has a heavier tail than any Weibull.',
    proof: true,
    answer: [
      'Compare them by the limit of $S_P(x)/S_W(x)$ as $x$ grows.',
      tex`$\ln\frac{S_P(x)}{S_W(x)} = \left(\frac{x}{\theta_W}\right)^{\tau} - \alpha\ln\left(1 + \frac{x}{\theta_P}\right)$`,
      'Any positive power of $x$ outgrows a logarithm, so this tends to infinity.',
      'So the ratio tends to infinity, and the Pareto’s tail is the heavier.',
    ],
    points: [
      'Takes the limit of the ratio of survival functions',
      'Argues from rates of growth, and not from a few values of $x$',
      'Draws the conclusion',
    ],
    see: ['tail-weight', 'Pareto against Weibull'],
  },
  {
    id: 'compound-variance',
    question: tex`For a compound total $S$, show that $\operatorname{Var}(S) = E[N]\operatorname{Var}(X) + \operatorname{Var}(N)\,E[X]^2$.`,
    proof: true,
    answer: [
      'Given $N$, the total is a sum of $N$ independent claims.',
      tex`So $E[S \mid N] = N\,E[X]$ and $\operatorname{Var}(S \mid N) = N\operatorname{Var}(X)$.`,
      tex`$\operatorname{Var}(S) = E[\operatorname{Var}(S \mid N)] + \operatorname{Var}(E[S \mid N])$`,
      tex`Substituting gives the result. For a Poisson count it is $\lambda E[X^2]$.`,
    ],
    points: [
      'Conditions on the number of claims',
      'States the independence that it needs',
      'Uses the conditional variance formula',
    ],
    see: ['compound-moments', 'A year of dental claims'],
  },
  {
    id: 'leveraged-inflation',
    question:
      'Why does inflation raise the cost of a policy with a deductible by more than the rate of inflation?',
    answer: [
      'The whole loss grows but the deductible does not, so all the increase on a loss above it falls to the insurer. Losses that were just below it now cross it too. A limit works the other way: it holds the growth below the rate of inflation.',
    ],
    points: [
      'The deductible stays fixed',
      'The insurer bears all the increase on existing claims',
      'New claims cross the deductible',
    ],
    see: ['coverage', 'Deductible, limit and coinsurance'],
  },
  {
    id: 'two-ilfs',
    question: 'Compare the direct and the incremental estimates of an increased limit factor.',
    answer: [
      'The direct estimate uses only policies that reach the higher limit, so it rests on little data but on one group of risks. The incremental one builds the factor from steps, each using every policy that reaches that step. It is steadier, but assumes that buyers of different limits have the same losses.',
    ],
    points: [
      'Direct: only the high-limit policies',
      'Incremental: more data, so less variance',
      'Bias if the choice of limit is related to the risk',
    ],
    see: ['ilf-table', 'Four limits'],
  },
];
