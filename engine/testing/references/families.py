"""Writes families.json: every family from its far left to its far right, by mpmath at 60 digits.

    python3 families.py > families.json

Densities and tails are as in Loss Models. Moments come from quadrature, not from closed forms.
A loss's row is its parameters and then x, F, S, f, hazard, E[X ^ x], E[(X ^ x)^2] and e(x).
A count's is its parameters and then k, F, S, p and E[(N - k)+]. null is out of a double's range.
"""
from mpmath import mp, mpf, beta, binomial, exp, expm1, gamma, inf, log, log1p, npdf, pi, sqrt
from mpmath.calculus.quadrature import GaussLegendre
from special import beta_tails, dump, gamma_tails, normal_cdf

NODES = GaussLegendre(mp).calc_nodes(3, 120)


def above(log_survival):
    return -expm1(log_survival), exp(log_survival)


def gamma_family(x, alpha, theta):
    density = (x / theta) ** alpha * exp(-x / theta) / (x * gamma(alpha))
    return density, lambda: gamma_tails(alpha, x / theta)


def weibull(x, tau, theta):
    y = (x / theta) ** tau
    return (tau * y * exp(-y) / x, lambda: above(-y)) if y < 1e30 else (0, lambda: (1, 0))


def burr(x, alpha, gamma, theta):
    y = (x / theta) ** gamma
    return alpha * gamma * y / (x * (1 + y) ** (alpha + 1)), lambda: above(-alpha * log1p(y))


def inverse(family):
    """The family of theta^2 / X, whose parameters come in the same order."""

    def inverted(x, *parameters):
        y = parameters[-1] ** 2 / x
        density, tails = family(y, *parameters)
        return density * y / x, lambda: tails()[::-1]

    return inverted


def generalized_pareto(x, alpha, tau, theta):
    u, v = x / (x + theta), theta / (x + theta)
    return u**tau * v**alpha / (x * beta(alpha, tau)), lambda: beta_tails(tau, alpha, u, v)


def normal(x, mu, sigma):
    z = (x - mu) / sigma
    return npdf(z) / sigma, lambda: (normal_cdf(z), normal_cdf(-z))


def lognormal(x, mu, sigma):
    density, tails = normal(log(x), mu, sigma)
    return density / x, tails


def inverse_gaussian(x, mu, theta):
    z, y = (x - mu) / mu * sqrt(theta / x), (x + mu) / mu * sqrt(theta / x)
    mirror = lambda: exp(2 * theta / mu) * normal_cdf(-y)
    tails = lambda: (normal_cdf(z) + mirror(), normal_cdf(-z) - mirror())
    return sqrt(theta / (2 * pi * x**3)) * exp(-z * z / 2), tails


def beta_family(x, a, b, theta):
    u = x / theta
    return u**a * (1 - u) ** (b - 1) / (x * beta(a, b)), lambda: beta_tails(a, b, u)


def gpd(x, xi, scale):
    hazard = log1p(xi * x / scale) / xi if xi else x / scale
    return exp(-hazard) / (scale + xi * x), lambda: above(-hazard)


def gev(x, xi, location, scale):
    z = (x - location) / scale
    log_rate = -log1p(xi * z) / xi if xi else -z
    if log_rate > 70:
        return 0, lambda: (0, 1)
    rate = exp(log_rate)
    return rate ** (xi + 1) * exp(-rate) / scale, lambda: above(-rate)[::-1]


exponential = lambda x, theta: weibull(x, 1, theta)
pareto = lambda x, alpha, theta: burr(x, alpha, 1, theta)
paralogistic = lambda x, alpha, theta: burr(x, alpha, alpha, theta)
single_pareto = lambda x, alpha, theta: pareto(x - theta, alpha, theta)
loglogistic = lambda x, shape, theta: burr(x, 1, shape, theta)
uniform = lambda x, a, b: (1 / (b - a), lambda: ((x - a) / (b - a), (b - x) / (b - a)))

SHAPES = [(0.05, 2e-3), (1, 40), (2.5, 1e3), (130, 1e7)]
BURRS = [(0.02, 127, 1e4), (0.002, 900, 5), (3, 0.4, 1e3), (4000, 2, 1e6), (1, 1.0001, 1), (60, 45, 3)]

# Each family's formulas, parameters, their values, and the order from which moments are infinite.
LOSSES = {
    "exponential": (exponential, "theta", [(1e-6,), (5e8,)], None),
    "gamma": (gamma_family, "alpha theta", SHAPES + [(1502, 3), (7e5, 0.1)], None),
    "weibull": (weibull, "tau theta", SHAPES, None),
    "lognormal": (lognormal, "mu sigma", [(7, 1.2), (-20, 0.001), (15, 9)], None),
    "pareto": (pareto, "alpha theta", SHAPES + [(2, 9), (1.000001, 50), (1e6, 1e9)], lambda a, _: a),
    "single-pareto": (single_pareto, "alpha theta", SHAPES + [(2, 9)], lambda a, _: a),
    "loglogistic": (loglogistic, "gamma theta", SHAPES, lambda a, _: a),
    "paralogistic": (paralogistic, "alpha theta", SHAPES[1:] + [(0.3, 7)], lambda a, _: a * a),
    "burr": (burr, "alpha gamma theta", BURRS, lambda a, b, _: a * b),
    "inverse-exponential": (inverse(exponential), "theta", [(1e-6,), (5e8,)], lambda _: 1),
    "inverse-gamma": (inverse(gamma_family), "alpha theta", SHAPES + [(8251, 4e5)], lambda a, _: a),
    "inverse-weibull": (inverse(weibull), "tau theta", SHAPES, lambda a, _: a),
    "inverse-pareto": (inverse(pareto), "tau theta", SHAPES, lambda *_: 1),
    "inverse-paralogistic": (inverse(paralogistic), "tau theta", SHAPES[1:], lambda a, _: a),
    "inverse-burr": (inverse(burr), "tau gamma theta", BURRS, lambda _, b, __: b),
    "generalized-pareto": (
        generalized_pareto,
        "alpha tau theta",
        [(0.3, 0.1, 10), (3, 2, 1e3), (2500, 1.5, 1e6), (4, 3000, 2), (2e4, 3e4, 1)],
        lambda a, *_: a,
    ),
    "inverse-gaussian": (inverse_gaussian, "mu theta", [(1e3, 1e3), (5, 4e4), (1e4, 30)], None),
    "beta": (beta_family, "a b theta", [(0.1, 0.6, 1), (2, 3, 1e3), (4e3, 9e4, 1e6), (1, 700, 5)], None),
    "uniform": (uniform, "a b", [(0, 1e3), (1e6, 1e6 + 10)], None),
    "normal": (normal, "mu sigma", [(1e3, 200), (-4, 9), (1e9, 5e4)], None),
    "gpd": (gpd, "xi beta", [(xi, 500) for xi in [-1.5, -0.2, 0, 1e-9, 0.5, 1, 3]], lambda xi, _: index(xi)),
    "gev": (
        gev,
        "xi location scale",
        [(xi, 1e3, 200) for xi in [-0.7, 0, 1e-3, 0.3, 1.5]],
        lambda xi, *_: index(xi),
    ),
}

index = lambda xi: 1 / xi if xi > 0 else inf


def support(name, p):
    if name == "gev":
        end = p[1] - p[2] / p[0] if p[0] else None
        return (end if p[0] > 0 else -inf), (end if p[0] < 0 else inf)
    if name == "gpd" and p[0] < 0:
        return 0, -p[1] / p[0]
    ends = {"single-pareto": (p[-1], inf), "beta": (0, p[-1]), "uniform": p, "normal": (-inf, inf)}
    return ends.get(name, (0, inf))


def chart(low, high):
    """The support as the whole line: x and dx/dt at t."""
    if low > -inf and high < inf:
        return lambda t: (low + (high - low) / (1 + exp(-t)), (high - low) / (2 + 2 * mp.cosh(t)))
    if low > -inf:
        return lambda t: (low + exp(t), exp(t))
    if high < inf:
        return lambda t: (high - exp(-t), exp(-t))
    return lambda t: (mp.sinh(t), mp.cosh(t))


def bisect(reached, low, high):
    for _ in range(52):
        middle = (low + high) / 2
        low, high = (low, middle) if reached(middle) else (middle, high)
    return high


def graded(centre, finest):
    return [centre + sign * finest * (mpf(1.4) ** j - 1) for j in range(110) for sign in (-1, 1)]


def held(value):
    return float(mp.nstr(value, 13)) if value == 0 or 1e-290 < abs(value) < 1e290 else None


def loss_rows(name, family, names, given, tail_index):
    p = [mpf(each) for each in given]
    low, high = support(name, p)
    at = chart(low, high)
    # Nearer than e^-110 to a finite end, 60 digits cannot tell a point from it.
    first = mpf(-110 if low not in (0, -inf) else -600 if name in ("normal", "gev") else -1e8)
    last = mpf(110 if high < inf else 1e8)
    tails = lambda t: family(at(t)[0], *p)[1]()
    span = max(first, -300 if name != "inverse-gaussian" else -30), min(last, 140 if name != "inverse-gaussian" else 30)
    places = [bisect(lambda t: tails(t)[0] >= level, *span) for level in (1e-12, 0.3)]
    places += [bisect(lambda t: tails(t)[1] <= mpf(level), *span) for level in ("1e-3", "1e-40", "1e-2000")]
    # A Burr turns sharply at theta, wherever its median is.
    corners = [places[1]] + ([log(p[-1])] if low == 0 and high == inf else [])
    points = {float(mp.nstr(at(t)[0], 9)) for t in places}
    for x in sorted(points):
        ends = [end for end in (low, high) if abs(end) < inf]
        if not low < x < high or any(abs(x - end) < 1e-6 * abs(end) for end in ends):
            continue
        u = mpf(x)
        split = mp.findroot(lambda t: at(t)[0] / u - 1, bisect(lambda t: at(t)[0] >= u, *span), verify=False)
        edges = sorted({t for centre in corners + [split] for t in graded(centre, 1e-7) if first <= t <= last})
        below, excess = [0, 0], 0
        for a, b in zip(edges, edges[1:]):
            for node, weight in NODES:
                y, slope = at((a + b) / 2 + node * (b - a) / 2)
                light = (tail_index is None or name in ("gpd", "gev")) and abs(y) > 1e200 or 0 < abs(y) < mpf("1e-9000")
                mass = 0 if light else weight * (b - a) / 2 * slope * family(y, *p)[0]
                if a + b < 2 * split:
                    below = [below[0] + y * mass, below[1] + y * y * mass]
                else:
                    excess += (y - u) * mass
        density, both = family(u, *p)
        cdf, survival = both()
        has_mean = tail_index is None or tail_index(*p) > 1
        limited = [below[0] + u * survival, below[1] + u * u * survival]
        values = map(held, [cdf, survival, density, density / survival, *limited])
        yield [dict(zip(names.split(), given)), x, *values, held(excess / survival) if has_mean else "Infinity"]


def negative_binomial(k, r, b):
    return gamma(r + k) / (gamma(r) * gamma(k + 1)) * b**k / (1 + b) ** (r + k)


# Each family's probabilities, their ratio, its parameters and their values.
COUNTS = {
    "poisson": (
        lambda k, mean: exp(-mean) * mean**k / gamma(k + 1),
        lambda k, mean: mean / k,
        "lambda",
        [(1e-7,), (3,), (1200,), (9e5,)],
    ),
    "binomial": (
        lambda k, m, q: binomial(m, k) * q**k * (1 - q) ** (m - k),
        lambda k, m, q: (m - k + 1) * q / (k * (1 - q)),
        "m q",
        [(8, 0.3), (50000, 0.999), (10**6, 0.05), (10**10, 2e-9)],
    ),
    "negative-binomial": (
        negative_binomial,
        lambda k, r, b: (r + k - 1) * b / (k * (1 + b)),
        "r beta",
        [(0.01, 300), (2.5, 4), (9e4, 0.6), (1e6, 1e-5)],
    ),
    "geometric": (lambda k, b: b**k / (1 + b) ** (k + 1), lambda k, b: b / (1 + b), "beta", [(1e-7,), (2,), (900,)]),
    "logarithmic": (
        lambda k, b: (b / (1 + b)) ** k / (k * log1p(b)) if k else 0,
        lambda k, b: (k - 1) * b / (k * (1 + b)),
        "beta",
        [(1e-5,), (2,), (900,)],
    ),
}


def count_rows(name, probability, ratio, names, given):
    """Every probability that matters, added up."""
    p = [mpf(each) for each in given]
    start = 1 if name == "logarithmic" else 0
    masses = [0] * start + [probability(start, *p)]
    while masses[-1] > 1e-75 or ratio(len(masses), *p) > 1:
        masses.append(masses[-1] * ratio(len(masses), *p))
    levels, reached = [1e-20, 0.02, 0.5, 0.995, 1 - mpf("1e-25")], 0
    for k, mass in enumerate(masses):
        reached += mass
        if levels and reached >= levels[0]:
            levels = [level for level in levels if level > reached]
            rest = masses[k + 1 :]
            excess = mp.fdot(rest, range(1, len(rest) + 1))
            yield [dict(zip(names.split(), given)), k, *map(held, [reached, mp.fsum(rest), mass, excess])]


rows = {}
for name, (family, names, sets, tail_index) in LOSSES.items():
    rows[name] = [row for given in sets for row in loss_rows(name, family, names, given, tail_index)]
for name, (probability, ratio, names, sets) in COUNTS.items():
    rows[name] = [row for given in sets for row in count_rows(name, probability, ratio, names, given)]
dump(rows)
