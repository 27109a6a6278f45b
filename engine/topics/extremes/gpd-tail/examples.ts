import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Five million over five million',
    statement:
      'A portfolio’s total loss is in the Fréchet domain, with ξ = 0.2. A reinsurer pays the part above 5 million, but never pays more than 5 million. It pays something with probability 6%, and its whole limit with probability 0.02%. Taking the excess as generalized Pareto, find the expected payment on the contract, counting the years in which it pays nothing.',
    inputs: {
      xi: 0.2,
      threshold: 5000000,
      exceedance: 0.06,
      second: { level: 10000000, exceedance: 0.0002 },
      layer: { attachment: 5000000, limit: 5000000 },
    },
    ask: ['layerCost'],
  },
  {
    title: 'The largest possible claim',
    statement:
      'Claims above 1 million have a generalized Pareto excess with ξ = −2.5. One claim in 25 passes 1 million, and one in 125 passes 2 million. How large can a claim be?',
    inputs: {
      xi: -2.5,
      threshold: 1000000,
      exceedance: 0.04,
      second: { level: 2000000, exceedance: 0.008 },
    },
    ask: ['maximum'],
  },
  {
    title: 'Capital at 99.5%',
    statement:
      'Of all losses, 4% pass 200,000. Their excess is a GPD with ξ = 0.3 and β = 90,000. Find the 99.5% VaR and TVaR, and the expected cost per loss of the layer 250,000 in excess of 300,000.',
    inputs: {
      xi: 0.3,
      threshold: 200000,
      exceedance: 0.04,
      beta: 90000,
      layer: { attachment: 300000, limit: 250000 },
      p: 0.995,
    },
    ask: ['valueAtRisk', 'tailValueAtRisk', 'layerCost'],
  },
];
