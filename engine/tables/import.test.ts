import { describe, expect, it } from 'vitest';
import { read } from '../testing/importing';
import { decode } from '../text/decode';

describe('a triangle', () => {
  const triangle = [[1100, 1700.5, 1870], [2000, 2800], [4000]];
  const origins = ['2021', '2022', '2023'];

  it.each([
    ['bare', '1100,1700.5,1870\n2000,2800\n4000'],
    ['with blanks', '1100,1700.5,1870\r\n2000,2800,\r\n4000,NA,-\r\n'],
    ['from a spreadsheet', '1,100\t1,700.5\t1,870\n2,000\t2,800\t\n4,000\t\t\n'],
    ['with ages alone', '0,1,2\n1100,1700.5,1870\n2000,2800\n4000'],
    ['with zeros for the future', '1100,1700.5,1870\n2000,2800,0\n4000,0,0'],
  ])('%s', (_, text) => expect(read('mack', 'triangle', text).triangle).toEqual(triangle));

  it.each([
    ['wide', 'Year,12,24,36\n2021,1100,1700.5,1870\n2022,2000,2800,\n2023,4000,,'],
    [
      'under two rows of headings',
      'Accident year\tDevelopment year\t\t\n\t0\t1\t2\n2021\t1100\t1700.5\t1870\n2022\t2000\t2800\t\n2023\t4000',
    ],
    ['with years alone', '2021,1100,1700.5,1870\n2022,2000,2800\n2023,4000'],
    ['newest first', ',0,1,2\n2023,4000\n2022,2000,2800\n2021,1100,1700.5,1870'],
    [
      'with a title and totals',
      'Paid claims\n\nAY,D1,D2,D3,Total\n2021,1100,1700.5,1870,9\n2022,2000,2800,,9\n2023,4000,,,9\nTotal,1,2,3,4\nSource: made up',
    ],
    [
      'with decimal commas',
      'Jahr;0;1;2\n2021;1.100;1.700,5;1.870\n2022;2.000;2.800;\n2023;4.000;;',
    ],
    [
      'by calendar year',
      'Year,2021,2022,2023\n2021,1100,1700.5,1870\n2022,,2000,2800\n2023,,,4000',
    ],
    [
      'from R',
      '        1      2    3\n2021 1100 1700.5 1870\n2022 2000 2800.0   NA\n2023 4000     NA   NA',
    ],
    [
      'one row a cell',
      'development,origin,values\n2021,2021,1100\n2022,2022,2000\n2023,2023,4000\n2022,2021,1700.5\n2023,2022,2800\n2023,2021,1870',
    ],
    [
      'one row a cell, by age',
      'Origin,Lag,Paid\n2023,12,4000\n2021,12,1100\n2021,24,1700.5\n2021,36,1870\n2022,12,2000\n2022,24,2800',
    ],
  ])('%s', (_, text) =>
    expect(read('mack', 'triangle', text)).toMatchObject({ triangle, origins }),
  );

  it('takes a premium column for what it is', () => {
    const text =
      'Year,Premium,0,1,2\n2021,5000,1100,1700.5,1870\n2022,6000,2000,2800\n2023,7000,4000';
    expect(read('bornhuetter-ferguson', 'triangle', text)).toMatchObject({
      triangle,
      premiums: [5000, 6000, 7000],
    });
    for (const method of ['mack', 'chain-ladder'])
      expect(read(method, 'triangle', text)).toEqual({ triangle, origins, ages: ['0', '1', '2'] });
    expect(read('chain-ladder', 'triangle', text, { premiums: 'Premium' }).premiums).toEqual([
      5000, 6000, 7000,
    ]);
  });

  it('keeps holes, true zeros and mistyped cells, to be marked in place', () => {
    expect(read('mack', 'triangle', '0,,30\n5,1O\n0').triangle).toEqual([
      [0, null, 30],
      [5, '1O'],
      [0],
    ]);
  });

  it.each([
    ['origin,dev,value\n2021,0,1\n2021,0,2', /appears twice/],
    ['origin,dev,paid,incurred\n2021,0,1,2', /Which column.*paid, incurred/],
    ['1.100;1.700\n2.000;', /decimal mark/],
    ['1,5;2.5\n3;', /mixes decimal marks/],
    ['a,b\nc,d', /No numbers/],
  ])('asks or refuses where it cannot know: %j', (text, message) => {
    expect(() => read('mack', 'triangle', text)).toThrow(message);
  });
});

describe('a sample', () => {
  it.each([
    '"Date","Loss"\n2020-01-03,1250\n2020-01-04,80.5\n2020-02-01,12400',
    '1,250\n80.5\n12,400',
    'Loss\n1250\n80,5\n12400'.replaceAll('\n', ';\n'),
    '1250, 80.5, 12400',
    'id,amount\n7,1250\n9,80.5\n4,12400',
  ])('is read from %j', (text) =>
    expect(read('hill', 'sample', text).sample).toEqual([1250, 80.5, 12400]),
  );

  it.each([
    ['2020-01-03,#DIV/0!\n2020-01-04,80\n2020-01-05,90', ['#DIV/0!', 80, 90]],
    ['Loss\nabout 70\n80\n90\n95\nabout 75', ['about 70', 80, 90, 95, 'about 75']],
  ])('keeps a first or last claim that is not a number: %j', (text, sample) => {
    expect(read('hill', 'sample', text).sample).toEqual(sample);
  });

  it('asks which of two columns is meant', () => {
    const text = 'Building,Contents\n10,3\n25,7';
    expect(() => read('hill', 'sample', text)).toThrow(/Building, Contents/);
    expect(read('hill', 'sample', text, { column: 'contents' }).sample).toEqual([3, 7]);
  });
});

it('reads a credibility table with its labels and unseen years', () => {
  expect(read('empirical-bayes', 'values', 'Risk,2022,2023\nVans,,5\nTaxis,7,9')).toEqual({
    values: [
      [null, 5],
      [7, 9],
    ],
    risks: ['Vans', 'Taxis'],
    years: ['2022', '2023'],
  });
});

it('matches the columns of claims with terms by their headings', () => {
  expect(read('fit', 'claims', 'Limit,Loss\n500,120').claims).toEqual([
    { loss: 120, deductible: null, limit: 500 },
  ]);
});

it('reads losses by class in the shape of the factors', () => {
  const factors = [{ differentials: [1, 2] }, { differentials: [1, 2, 3] }];
  expect(read('differentials', 'losses', '5,6,7\n8,9,10', {}, { factors }).losses).toEqual([
    [5, 6, 7],
    [8, 9, 10],
  ]);
});

it.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFF€5,é')],
  ['UTF-16', Buffer.from('\uFEFF€5,é', 'utf16le')],
  ['Windows-1252', Buffer.from([0x80, 0x35, 0x2c, 0xe9])],
])('decodes %s', (_, bytes) => expect(decode(bytes)).toBe('€5,é'));
