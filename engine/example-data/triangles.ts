/** Triangles that several methods' examples share. */

export const SEVEN_YEARS = {
  origins: ['2018', '2019', '2020', '2021', '2022', '2023', '2024'],
  triangle: [
    [1612, 2776, 3545, 4068, 4328, 4502, 4631],
    [2421, 3885, 4682, 5451, 5898, 6140],
    [1810, 3305, 4130, 4648, 5066],
    [1873, 3091, 4088, 4550],
    [3010, 4823, 5861],
    [2809, 5196],
    [2451],
  ],
};

export const FOUR_YEARS_WITH_PREMIUMS = {
  origins: ['2019', '2020', '2021', '2022'],
  triangle: [[890, 3372, 4563, 4823], [1307, 2653, 3453], [2742, 6632], [1224]],
  premiums: [5398, 6503, 8152, 7350],
};

export const SEVEN_YEARS_WITH_PREMIUMS = {
  ...SEVEN_YEARS,
  premiums: [6999, 10864, 10648, 9586, 10869, 12193, 12277],
};

export const NINE_ORIGINS = [
  '2014',
  '2015',
  '2016',
  '2017',
  '2018',
  '2019',
  '2020',
  '2021',
  '2022',
];
