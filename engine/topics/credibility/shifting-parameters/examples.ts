import type { Examples } from '../../../method/method';

/** Simulated with a mean of 70, variances of 81, 81 and 1,200, and ρ = 0.65. */
const STATES = {
  values: [
    [60.2, 51.9, 59.3, 59.4, 63.9, 56.7, 58.5, 53.0, 40.8, 36.6],
    [62.2, 66.5, 67.7, 70.6, 72.4, 61.0, 60.1, 59.9, 64.2, 68.1],
    [75.2, 78.3, 64.2, 69.3, 72.2, 66.0, 81.5, 80.1, 81.6, 85.3],
    [74.9, 94.4, 88.5, 81.2, 74.0, 90.1, 69.6, 66.7, 77.9, 73.9],
    [90.2, 72.5, 76.6, 72.6, 70.8, 61.7, 83.5, 67.1, 53.1, 71.1],
    [73.2, 60.0, 61.8, 60.9, 67.6, 62.7, 73.3, 67.9, 81.8, 82.4],
    [92.1, 81.9, 84.6, 105.1, 107.2, 95.5, 92.8, 92.0, 97.1, 96.3],
    [49.5, 60.9, 72.1, 66.4, 56.8, 62.2, 69.5, 74.2, 65.3, 58.6],
  ],
  exposures: [
    [166, 35, 52, 62, 52, 164, 176, 124, 27, 36],
    [79, 97, 131, 106, 67, 48, 144, 152, 25, 40],
    [101, 90, 179, 113, 95, 97, 139, 125, 51, 152],
    [156, 192, 161, 71, 77, 136, 137, 145, 176, 72],
    [188, 20, 33, 195, 189, 73, 45, 76, 27, 180],
    [139, 125, 64, 104, 54, 159, 105, 25, 65, 147],
    [113, 87, 65, 36, 129, 138, 113, 187, 187, 57],
    [129, 133, 64, 73, 107, 153, 72, 149, 137, 59],
  ],
};

export const examples: Examples = [
  {
    title: 'Eight states, with drifting loss ratios',
    statement:
      'Each state’s underlying loss ratio wanders from year to year. Fit an AR(1) structure by REML. Find its correlation ρ, its likelihood-ratio statistic against Bühlmann-Straub, and the first state’s forecast for next year.',
    inputs: { ...STATES, structure: 'ar1' },
    ask: ['rho', 'comparison.likelihoodRatios.1', 'forecasts.0'],
  },
  {
    title: 'The same, with no shifts',
    statement:
      'Take each state’s underlying loss ratio as constant, which is the Bühlmann-Straub model. By REML, find the variance between states, the process variance, and the first state’s forecast for next year.',
    inputs: { ...STATES, structure: 'none' },
    ask: ['betweenVariance', 'processVariance', 'forecasts.0'],
  },
  {
    title: 'Given parameters',
    statement:
      'The shifts are MA(1), with ρ as their correlation over one year, and the parameters are known. Find the weight of each of the three years in this risk’s forecast.',
    inputs: {
      values: [[112, 96, 121]],
      exposures: [[40, 50, 80]],
      structure: 'ma1',
      parameters: {
        betweenVariance: 60,
        processVariance: 2000,
        shiftVariance: 100,
        rho: 0.4,
        mean: 100,
      },
    },
    ask: ['weights.0.0', 'weights.0.1', 'weights.0.2'],
  },
];
