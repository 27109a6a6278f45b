import type { Examples } from '../../../method/method';

const typed = (...lines: readonly string[]) => ({ text: lines.join('\n') });

export const examples: Examples = [
  {
    title: 'A compound Poisson above a deductible',
    statement:
      'Losses are Pareto, with mean 500 and variance 750,000. Their number is Poisson, with mean 8. Each is subject to a deductible of 250. Find the variance of the total paid.',
    inputs: typed(
      'X ~ Pareto(mean = 500, var = 750000)',
      'N ~ Poisson(8)',
      'S = compound(N, (X - 250)+)',
      'v = Var[S]',
    ),
    ask: ['v'],
  },
  {
    title: 'Per loss and per payment',
    statement:
      'Losses are lognormal, with μ = 7.2 and σ = 1.1. A policy pays 80% of a loss above 500, and covers losses up to 20,000. Find the mean payment per loss and per payment.',
    inputs: typed(
      'X ~ Lognormal(7.2, 1.1)',
      'Y = 0.8 (min(X, 20000) - 500)+',
      'perLoss = E[Y]',
      'perPayment = E[Y | X > 500]',
    ),
    ask: ['perLoss', 'perPayment'],
  },
  {
    title: 'The loss elimination ratio after inflation',
    statement:
      'Losses are Pareto, with α = 3 and θ = 4,000. Next year they will be 12% higher. Find next year’s loss elimination ratio for a deductible of 750.',
    inputs: typed('X ~ Pareto(3, 4000)', 'Y = 1.12 X', 'ler = E[min(Y, 750)] / E[Y]'),
    ask: ['ler'],
  },
  {
    title: 'A franchise deductible',
    statement:
      'Losses are exponential, with mean 1,200. A loss above 400 is paid in full, and a smaller one not at all. Find the mean and the standard deviation of the payment per loss.',
    inputs: typed('X ~ Exponential(1200)', 'Y = if(X > 400, X, 0)', 'm = E[Y]', 's = SD[Y]'),
    ask: ['m', 's'],
  },
  {
    title: 'The deductible that halves the cost',
    statement:
      'Losses are Pareto, with α = 4 and θ = 1,500. Find the deductible that halves the expected cost.',
    inputs: typed('X ~ Pareto(4, 1500)', 'E[(X - d)+] = E[X] / 2'),
    ask: ['d'],
  },
  {
    title: 'Two percentiles fix a Weibull',
    statement:
      'A quarter of losses are below 300, and a tenth are above 4,000. They are Weibull. Find the chance that a loss exceeds 10,000.',
    inputs: typed(
      'X ~ Weibull(θ, τ)',
      'P(X < 300) = 0.25',
      'P(X > 4000) = 0.1',
      'p = P(X > 10000)',
    ),
    ask: ['p'],
  },
  {
    title: 'A ratio that needs no scale',
    statement:
      'Losses are exponential. A limit of u keeps 60% of the expected cost. Find the share that a limit of 2u keeps.',
    inputs: typed('X ~ Exponential(θ)', 'E[min(X, u)] = 0.6 E[X]', 'share = E[min(X, 2u)] / E[X]'),
    ask: ['share'],
  },
  {
    title: 'A density with an unknown constant',
    statement:
      'A loss has density c x (10 − x) between 0 and 10. Find its variance, and the chance that it exceeds 8.',
    inputs: typed('X ~ Density(c x (10 - x), 0 < x < 10)', 'v = Var[X]', 'p = P(X > 8)'),
    ask: ['v', 'p'],
  },
  {
    title: 'A spliced density',
    statement:
      'A loss has a constant density below 50, and one in proportion to 1/x³ above 50. The density is continuous. Find the mean and the 90th percentile.',
    inputs: typed('X ~ Density(c, 0 < x < 50, c (50/x)^3, x >= 50)', 'm = E[X]', 'q = VaR(X, 90%)'),
    ask: ['m', 'q'],
  },
  {
    title: 'From a hazard rate',
    statement:
      'The time to settle a claim has hazard rate 0.3 for the first two years, and 0.6 after that. Find its mean, and the chance that a claim open at one year is still open at three.',
    inputs: typed('T ~ Hazard(0.3, 0 < t < 2, 0.6, t >= 2)', 'm = E[T]', 'p = P(T > 3 | T > 1)'),
    ask: ['m', 'p'],
  },
  {
    title: 'A distribution function with jumps',
    statement:
      'A payment has F(x) = 0.3 + x/2,000 from 0 up to 1,000, where the rest of its probability lies. Find its mean and its TVaR at 70%.',
    inputs: typed('X ~ CDF(0.3 + x/2000, 0 <= x < 1000)', 'm = E[X]', 'tail = TVaR(X, 70%)'),
    ask: ['m', 'tail'],
  },
  {
    title: 'A two-point mixture',
    statement:
      'Of all claims, 85% are exponential with mean 400, and the rest are Pareto with α = 3 and θ = 6,000. Find the coefficient of variation, and the chance that a claim above 2,000 is above 5,000.',
    inputs: typed(
      'X ~ Mixture(Exponential(400): 0.85, Pareto(3, 6000): 0.15)',
      'c = CV[X]',
      'p = P(X > 5000 | X > 2000)',
    ),
    ask: ['c', 'p'],
  },
  {
    title: 'Value at risk and its tail',
    statement: 'A loss is loglogistic, with γ = 3 and θ = 900. Find its VaR and TVaR at 99%.',
    inputs: typed('X ~ Loglogistic(3, 900)', 'q = VaR(X, 99%)', 'tail = TVaR(X, 99%)'),
    ask: ['q', 'tail'],
  },
  {
    title: 'Risk measures of a discrete loss',
    statement:
      'A loss is 0, 200, 1,000 or 5,000, with probabilities 0.8, 0.12, 0.06 and 0.02. Find its TVaR at 95%.',
    inputs: typed('X ~ Discrete(0: 0.8, 200: 0.12, 1000: 0.06, 5000: 0.02)', 'tail = TVaR(X, 95%)'),
    ask: ['tail'],
  },
  {
    title: 'The mean excess loss',
    statement: 'Losses are gamma, with α = 2 and θ = 350. Find the mean excess loss at 1,000.',
    inputs: typed('X ~ Gamma(2, 350)', 'excess = E[X - 1000 | X > 1000]'),
    ask: ['excess'],
  },
  {
    title: 'A zero-modified count',
    statement:
      'A count is negative binomial, with r = 2 and β = 0.5, modified to have probability 0.7 at zero. Find its mean, and the chance of two or more.',
    inputs: typed('N ~ ZeroModified(NegativeBinomial(2, 0.5), 0.7)', 'm = E[N]', 'p = P(N >= 2)'),
    ask: ['m', 'p'],
  },
  {
    title: 'A Poisson with a gamma mean',
    statement:
      'Each driver’s claims are Poisson. Their means are gamma, with mean 0.2 and variance 0.05. Find the chance that a driver chosen at random has more than one claim.',
    inputs: typed('Λ ~ Gamma(mean = 0.2, var = 0.05)', 'N ~ Poisson(Λ)', 'p = P(N > 1)'),
    ask: ['p'],
  },
  {
    title: 'How many losses lead to a payment',
    statement:
      'The number of losses is negative binomial, with r = 3 and β = 2. Their sizes are Weibull, with θ = 800 and τ = 0.7. Find the chance that none exceeds a deductible of 1,500.',
    inputs: typed(
      'N ~ NegativeBinomial(3, 2)',
      'X ~ Weibull(800, 0.7)',
      'M = compound(N, if(X > 1500, 1, 0))',
      'p = P(M = 0)',
    ),
    ask: ['p'],
  },
  {
    title: 'Panjer’s recursion',
    statement:
      'Claims are Poisson, with mean 1.5. Each is for 1, 2 or 4, with probabilities 0.5, 0.3 and 0.2. Find the chance that they total more than 3.',
    inputs: typed(
      'N ~ Poisson(1.5)',
      'X ~ Discrete(1: 0.5, 2: 0.3, 4: 0.2)',
      'S = compound(N, X)',
      'p = P(S > 3)',
    ),
    ask: ['p'],
  },
  {
    title: 'A stop-loss premium',
    statement:
      'Claims are binomial, with m = 5 and q = 0.3. Each is for 100 or 300, with probabilities 0.75 and 0.25. Find the net stop-loss premium for a retention of 250.',
    inputs: typed(
      'N ~ Binomial(5, 0.3)',
      'X ~ Discrete(100: 0.75, 300: 0.25)',
      'S = compound(N, X)',
      'premium = E[(S - 250)+]',
    ),
    ask: ['premium'],
  },
  {
    title: 'The normal approximation',
    statement:
      'The number of claims has mean 240 and variance 600. A claim has mean 1,500 and standard deviation 2,500. By the normal approximation, find the chance that the total exceeds 115% of its mean.',
    inputs: typed(
      'N ~ Moments(mean = 240, var = 600)',
      'X ~ Moments(mean = 1500, sd = 2500)',
      'S = compound(N, X)',
      'A ~ Normal(mean = E[S], var = Var[S])',
      'p = P(A > 1.15 E[S])',
    ),
    ask: ['p'],
  },
  {
    title: 'The individual risk model',
    statement:
      'A scheme has 400 members who each claim 10 with chance 0.02, and 150 who each claim 25 with chance 0.05. Find the premium that is the mean plus two standard deviations.',
    inputs: typed(
      'A ~ Bernoulli(0.02)',
      'B ~ Bernoulli(0.05)',
      'S = compound(400, 10 A) + compound(150, 25 B)',
      'premium = E[S] + 2 SD[S]',
    ),
    ask: ['premium'],
  },
  {
    title: 'An aggregate with continuous claims',
    statement:
      'Claims are Poisson, with mean 6, and lognormal, with μ = 5 and σ = 0.9. Find the mean of their total, and the chance that it exceeds 2,500.',
    inputs: typed(
      'N ~ Poisson(6)',
      'X ~ Lognormal(5, 0.9)',
      'S = compound(N, X)',
      'm = E[S]',
      'p = P(S > 2500)',
    ),
    ask: ['m', 'p'],
  },
  {
    title: 'Classes of risk',
    statement:
      'Of all risks, 70% have Poisson claims with mean 0.1, and the rest with mean 0.6. A risk has two claims. Find the chance that it is of the second kind.',
    inputs: typed(
      'K ~ Discrete(1: 0.7, 2: 0.3)',
      'N | K = 1 ~ Poisson(0.1)',
      'N | K = 2 ~ Poisson(0.6)',
      'p = P(K = 2 | N = 2)',
    ),
    ask: ['p'],
  },
  {
    title: 'The law of total variance',
    statement:
      'Given Θ, a loss is exponential with mean Θ, which is uniform between 200 and 800. Find the variance of the loss.',
    inputs: typed('Θ ~ Uniform(200, 800)', 'X ~ Exponential(Θ)', 'v = Var[X]'),
    ask: ['v'],
  },
  {
    title: 'Claims that share a parameter',
    statement:
      'Given Θ, claims are Poisson with mean 2Θ, and exponential with mean 100Θ. Θ is 1 or 3, with probabilities 0.75 and 0.25. Find the variance of their total.',
    inputs: typed(
      'Θ ~ Discrete(1: 0.75, 3: 0.25)',
      'N ~ Poisson(2Θ)',
      'X ~ Exponential(100Θ)',
      'S = compound(N, X | Θ)',
      'v = Var[S]',
    ),
    ask: ['v'],
  },
  {
    title: 'Insurer and reinsurer',
    statement:
      'Losses are uniform between 0 and 5,000. The insurer keeps the first 2,000 of each. Find the correlation between what it keeps and what it cedes.',
    inputs: typed(
      'X ~ Uniform(0, 5000)',
      'Kept = min(X, 2000)',
      'Ceded = X - Kept',
      'r = Corr[Kept, Ceded]',
    ),
    ask: ['r'],
  },
  {
    title: 'The largest claim of the year',
    statement:
      'Claims are Poisson, with mean 12, and Pareto, with α = 2.5 and θ = 3,000. Find the chance that the largest exceeds 25,000.',
    inputs: typed(
      'N ~ Poisson(12)',
      'X ~ Pareto(2.5, 3000)',
      'M = largest(N, X)',
      'p = P(M > 25000)',
    ),
    ask: ['p'],
  },
  {
    title: 'A bonus for a low loss ratio',
    statement:
      'An agent’s bonus is a fifth of the amount by which losses fall short of 70% of a premium of 500,000. Losses are Pareto, with α = 3 and θ = 700,000. Find the expected bonus.',
    inputs: typed('X ~ Pareto(3, 700000)', 'B = (0.7 * 500000 - X)+ / 5', 'bonus = E[B]'),
    ask: ['bonus'],
  },
  {
    title: 'Grouped claims and the ogive',
    statement:
      'Of 80 claims, 35 are up to 500, 30 are from 500 to 2,000, and 15 are from 2,000 to 10,000. By the ogive, find the median and the mean limited to 3,000.',
    inputs: typed(
      'X ~ Empirical([0..500: 35, 500..2000: 30, 2000..10000: 15])',
      'middle = median(X)',
      'limited = E[min(X, 3000)]',
    ),
    ask: ['middle', 'limited'],
  },
  {
    title: 'Matching moments to a sample',
    statement:
      'Six claims are 120, 340, 410, 780, 1,450 and 2,900. Match a gamma to their first two moments, and find its 95th percentile.',
    inputs: typed(
      'x = [120, 340, 410, 780, 1450, 2900]',
      'X ~ Gamma(α, θ)',
      'E[X] = mean(x)',
      'E[X^2] = mean(x^2)',
      'q = VaR(X, 95%)',
    ),
    ask: ['q'],
  },
  {
    title: 'Comparing two tails',
    statement:
      'A Pareto and a gamma each have mean 1,000 and standard deviation 2,000. Plot their survival functions, and find their ratio at 20,000.',
    inputs: typed(
      'X ~ Pareto(mean = 1000, sd = 2000)',
      'Y ~ Gamma(mean = 1000, sd = 2000)',
      'plot survival(X, x), survival(Y, x), 0 < x < 8000',
      'ratio = survival(X, 20000) / survival(Y, 20000)',
    ),
    ask: ['ratio'],
  },
  {
    title: 'A fit to censored and truncated claims',
    statement:
      'A policy has a deductible of 500. Four losses were 700, 950, 1,800 and 3,100, and two more passed 5,000. Fit an exponential by maximum likelihood, and find the standard error of θ.',
    inputs: typed(
      'X ~ Exponential(θ)',
      'fit X to [700 | > 500, 950 | > 500, 1800 | > 500, 3100 | > 500, > 5000 | > 500: 2]',
      'error = se(θ)',
    ),
    ask: ['theta', 'error'],
  },
  {
    title: 'A maximum at an edge',
    statement:
      'Losses of 12, 48, 31 and 7 come from a uniform distribution on (0, θ). Estimate θ by maximum likelihood, and then the chance of a loss above 30.',
    inputs: typed('X ~ Uniform(0, θ)', 'fit X to [12, 48, 31, 7]', 'p = P(X > 30)'),
    ask: ['theta', 'p'],
  },
  {
    title: 'A chi-square test of a count',
    statement:
      'Of some policies, 40 had no claim, 30 had 1, and 30 had 2 or more. Fit a Poisson, and find the chi-square statistic.',
    inputs: typed('N ~ Poisson(λ)', 'fit N to [0: 40, 1: 30, >= 2: 30]', 'Q = chisq(N)'),
    ask: ['Q'],
  },
  {
    title: 'Bayes’ table',
    statement:
      'Of drivers, 70% have Poisson claims with mean 0.2, and 30% with mean 0.6. One driver had 2 claims and then 1. Find the claims expected of that driver next year.',
    inputs: typed('Λ ~ Discrete(0.2: 70%, 0.6: 30%)', 'N ~ Poisson(Λ)', 'm = E[N | N was [2, 1]]'),
    ask: ['m'],
  },
  {
    title: 'A prior with no family',
    statement:
      'The chance q of a claim has a density in proportion to q squared, between 0.2 and 0.8. A policy had a claim in its first year and none in its second. Find the posterior mean of q.',
    inputs: typed(
      'Q ~ Proportional(q^2, 0.2 < q < 0.8)',
      'I ~ Bernoulli(Q)',
      'm = E[Q | I was [1, 0]]',
    ),
    ask: ['m'],
  },
  {
    title: 'Bühlmann’s premium from a model',
    statement:
      'Claims are Poisson, with mean 0.2 for 70% of risks and 0.6 for the rest. Their sizes are exponential, with means of 500 and 1,200 in the same classes. A risk’s yearly totals were 0, 900 and 300. Find its Bühlmann premium.',
    inputs: typed(
      'K ~ Discrete(1: 70%, 2: 30%)',
      'N ~ Poisson([0.2, 0.6][K])',
      'X ~ Exponential([500, 1200][K])',
      'S = compound(N, X | K)',
      'premium = buhlmann(S | K, [0, 900, 300])',
    ),
    ask: ['premium'],
  },
  {
    title: 'Kaplan-Meier and Greenwood',
    statement:
      'Claims were settled at 2, 5, 5, 7 and 10 months. Three were still open, at 3, 6 and 9 months. Estimate the chance that a claim is open after 8 months, and its standard error.',
    inputs: typed(
      'T ~ KaplanMeier([2, > 3, 5: 2, > 6, 7, > 9, 10])',
      's = P(T > 8)',
      'error = se(P(T > 8))',
    ),
    ask: ['s', 'error'],
  },
  {
    title: 'A reserve with a margin',
    statement:
      'Cumulative claims were 100, 150 and 165 for the oldest year, 120 and 180 for the next, and 130 for the last. The outstanding amount is lognormal, with the chain-ladder reserve as its mean and a coefficient of variation of 0.25. Find its 75% percentile.',
    inputs: typed(
      'R = chainLadder(triangle = [[100, 150, 165], [120, 180], [130]])',
      'X ~ Lognormal(mean = R.totalReserve, cv = 0.25)',
      'provision = VaR(X, 75%)',
    ),
    ask: ['provision'],
  },
  {
    title: 'A formula in letters',
    statement:
      'Losses are exponential with mean θ, and their number is Poisson with mean λ. Each is subject to a deductible d. Find a formula for the variance of the total paid.',
    inputs: typed(
      'letters λ, θ, d',
      'N ~ Poisson(λ)',
      'X ~ Exponential(θ)',
      'v = Var[compound(N, (X - d)+)]',
    ),
    ask: ['v'],
  },
];
