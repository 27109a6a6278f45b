import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'Five million over five million',
    statement:
      'A portfolio’s total loss is in the Fréchet domain, with ξ = 0.2. A reinsurer covers 5 million above 5 million. It pays something with probability 6%, and its whole limit with probability 0.02%. Find its expected payment.',
    inputs: {
      xi: 0.2,
      threshold: 5000000,
      exceedance: 0.06,
      second: { level: 10000000, exceedance: 0.0002 },
      layer: { attachment: 5000000, limit: 5000000 },
    },
  },
  {
    title: 'The largest possible claim',
    statement:
      'Claims have a tail with ξ = −2.5. One in 25 passes 1 million, and one in 125 passes 2 million. How large can a claim be?',
    inputs: {
      xi: -2.5,
      threshold: 1000000,
      exceedance: 0.04,
      second: { level: 2000000, exceedance: 0.008 },
    },
  },
  {
    title: 'Capital at 99.5%',
    statement:
      'Of all losses, 4% pass 200,000. Their excess is a GPD with ξ = 0.3 and β = 90,000. Find the 99.5% VaR and TVaR, and the cost of 250,000 above 300,000.',
    inputs: {
      xi: 0.3,
      threshold: 200000,
      exceedance: 0.04,
      beta: 90000,
      layer: { attachment: 300000, limit: 250000 },
      p: 0.995,
    },
  },
];
