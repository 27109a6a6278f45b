import type { Examples } from '../method';

/** Simulated with a mean of 70, variances of 81, 81 and 1,200, and ρ = 0.65. */
const STATES = {
  values: [
    [78.6, 79.8, 56.0, 70.3, 54.4, 63.7, 74.6, 64.0],
    [48.8, 69.6, 87.1, 71.7, 65.9, 71.6, 79.0, 69.1],
    [82.4, 95.2, 81.4, 90.9, 74.8, 96.7, 95.5, 104.0],
    [65.2, 59.4, 65.5, 58.7, 66.3, 62.4, 68.6, 68.4],
    [77.4, 61.6, 63.0, 65.7, 70.5, 71.0, 80.7, 79.3],
    [70.7, 63.8, 63.6, 67.0, 59.7, 63.5, 61.1, 65.9],
    [63.0, 60.2, 48.1, 44.4, 51.3, 63.0, 66.2, 54.9],
    [74.8, 70.4, 57.0, 55.3, 76.7, 70.1, 67.4, 40.0],
  ],
  exposures: [
    [149, 78, 62, 197, 51, 77, 135, 161],
    [135, 176, 28, 90, 123, 98, 89, 87],
    [27, 39, 117, 106, 192, 63, 172, 66],
    [45, 53, 91, 54, 181, 166, 164, 96],
    [25, 66, 100, 126, 100, 128, 88, 136],
    [24, 184, 116, 47, 166, 86, 177, 71],
    [180, 23, 97, 52, 98, 91, 197, 90],
    [156, 131, 89, 101, 33, 129, 91, 60],
  ],
};

export const examples: Examples = [
  {
    title: 'Eight states, with drifting loss ratios',
    statement:
      'Each state’s underlying loss ratio wanders from year to year. Fit an AR(1) structure, test it against Bühlmann-Straub, and forecast next year.',
    inputs: { ...STATES, structure: 'ar1' },
  },
  {
    title: 'The same, with no shifts',
    statement:
      'Take each state’s underlying loss ratio as constant. This is the Bühlmann-Straub model, estimated by REML.',
    inputs: { ...STATES, structure: 'none' },
  },
  {
    title: 'Given parameters',
    statement:
      'The shifts are MA(1), and the parameters are known. Find the weight of each of the three years in this risk’s forecast.',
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
  },
];
