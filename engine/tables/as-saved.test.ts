/** Tables as people save them. Each must give what the clean table gives, or say why it cannot. */
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeXlsx } from 'hucre/xlsx';
import { describe, expect, it } from 'vitest';
import { imported, lines, read } from '../testing/importing';
import { periodOf, periodText } from '../text/dates';
import { readNumberText } from '../text/number-text';
import { InputError } from '../working';
import { likelyKind, readBlock, sourceOf } from '.';

const triangleIn = (source, options) => read('chain-ladder', 'triangle', source, options);
const sampleIn = (source, options) => read('hill', 'sample', source, options).sample;

const TRIANGLE = [[1100, 1700, 1870, 1900], [2000, 2800, 3050], [950, 1500], [4000]];
const YEARS = ['2020', '2021', '2022', '2023'];

describe('a triangle in any mixture of spellings', () => {
  const grouped = (value, mark) => String(value).replace(/\B(?=(\d{3})+$)/g, mark);
  const NUMBERS = {
    plain: String,
    english: (value) => `${grouped(value, ',')}.00`,
    dollars: (value) => `$${grouped(value, ',')}`,
    german: (value) => `${grouped(value, '.')},0`,
    french: (value) => `${grouped(value, '\u202f')},00\u00a0€`,
    swiss: (value) => grouped(value, '’'),
  };
  const ORIGINS = {
    years: (at) => 2020 + at,
    prefixed: (at) => `AY${2020 + at}`,
    quarters: (at) => ['Q3 2022', 'Q4 2022', 'Q1 2023', 'Q2 2023'][at],
    months: (at) => ['Nov-22', 'Dec-22', 'Jan-23', 'Feb-23'][at],
    ends: (at) => `31/12/${2020 + at}`,
  };
  const AGES = {
    from0: (at) => at,
    from1: (at) => at + 1,
    months: (at) => 12 * (at + 1),
    worded: (at) => `Dev ${at}`,
  };
  const among = (choices) => fc.constantFrom(...Object.keys(choices));
  const styles = fc.record({
    number: among(NUMBERS),
    origin: among(ORIGINS),
    age: among(AGES),
    separator: fc.constantFrom(',', ';', '\t', '    '),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    blank: fc.constantFrom('', 'NA', '-', '0'),
    corner: fc.constantFrom('Accident year', 'ORIGIN', 'ay'),
    title: fc.constantFrom('', 'Paid claims', 'Motor, at 31 December 2023'),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    premiums: fc.boolean(),
    totals: fc.boolean(),
    note: fc.boolean(),
    long: fc.boolean(),
  });

  function saved(style) {
    const number = NUMBERS[style.number];
    const origin = ORIGINS[style.origin];
    const age = AGES[style.age];
    const extra = (cell) => (style.premiums ? [cell] : []);
    const wide = [
      [style.corner, ...extra('Premium'), ...TRIANGLE.map((_, at) => age(at))],
      ...style.order.map((i) => [
        origin(i),
        ...extra(number(5000 + i)),
        ...TRIANGLE.map((_, j) => (j in TRIANGLE[i] ? number(TRIANGLE[i][j]) : style.blank)),
      ]),
      ...(style.totals
        ? [['Total', ...extra(number(20_006)), ...[8050, 6000, 4920, 1900].map(number)]]
        : []),
    ];
    const long = [
      [style.corner, 'Development', 'Paid'],
      ...style.order.flatMap((i) =>
        TRIANGLE[i].map((value, j) => [origin(i), age(j), number(value)]),
      ),
    ];
    const rows = [
      ...(style.title ? [[style.title], []] : []),
      ...(style.long ? long : wide),
      ...(style.note ? [[], ['Source: made up in 2024']] : []),
    ];
    const quoted = (cell) => (String(cell).includes(style.separator) ? `"${cell}"` : cell);
    return rows.map((row) => row.map(quoted).join(style.separator)).join(style.end);
  }

  it('is the clean one', () => {
    fc.assert(
      fc.property(styles, (style) => {
        // With semicolons, $1,100 is rightly asked about.
        const options =
          style.number === 'dollars' && style.separator === ';' ? { decimal: '.' } : {};
        const { triangle, origins, premiums } = read(
          'bornhuetter-ferguson',
          'triangle',
          saved(style),
          options,
        );
        expect(triangle).toEqual(TRIANGLE);
        expect(origins).toEqual([0, 1, 2, 3].map((at) => String(ORIGINS[style.origin](at))));
        expect(premiums).toEqual(
          style.premiums && !style.long ? [5000, 5001, 5002, 5003] : undefined,
        );
      }),
      { seed: 7, numRuns: 1500 },
    );
  });
});

describe('a triangle', () => {
  it.each([
    [
      'from ChainLadder',
      lines(
        '> paid',
        '      dev',
        'origin    1    2    3    4',
        '  2020 1100 1700 1870 1900',
        '  2021 2000 2800 3050   NA',
        '  2022  950 1500   NA   NA',
        '  2023 4000   NA   NA   NA',
      ),
    ],
    [
      'from R, continued beneath itself',
      lines(
        '        1    2    3',
        '2020 1100 1700 1870',
        '2021 2000 2800 3050',
        '2022  950 1500   NA',
        '2023 4000   NA   NA',
        '        4',
        '2020 1900',
        '2021   NA',
        '2022   NA',
        '2023   NA',
      ),
    ],
    [
      'from a data frame',
      lines(
        '  year   X1   X2   X3   X4',
        '1 2020 1100 1700 1870 1900',
        '2 2021 2000 2800 3050   NA',
        '3 2022  950 1500   NA   NA',
        '4 2023 4000   NA   NA   NA',
      ),
    ],
    [
      'from write.csv',
      lines(
        '"","year","X1","X2","X3","X4"',
        '"1",2020,1100,1700,1870,1900',
        '"2",2021,2000,2800,3050,NA',
        '"3",2022,950,1500,NA,NA',
        '"4",2023,4000,NA,NA,NA',
      ),
    ],
    [
      'from a PDF',
      lines(
        'Table 3: Cumulative paid claims',
        'Accident year 12 24 36 48',
        '2020 1,100 1,700 1,870 1,900',
        '2021 2,000 2,800 3,050',
        '2022 950 1,500',
        '2023 4,000',
        'Page 4 of 9',
      ),
    ],
    [
      'from a PDF, with spaces in its numbers',
      lines(
        'Year 0 1 2 3',
        '2020 1 100 1 700 1 870 1 900',
        '2021 2 000 2 800 3 050',
        '2022 950 1 500',
        '2023 4 000',
      ),
    ],
    [
      'from a PDF, with AY and dollar signs apart',
      lines(
        'AY 2020 $ 1,100 $ 1,700 $ 1,870 $ 1,900',
        'AY 2021 2,000 2,800 3,050',
        'AY 2022 950 1,500',
        'AY 2023 4,000',
      ),
    ],
    [
      'in Markdown',
      lines(
        '| Year | 0 | 1 | 2 | 3 |',
        '|---|---|---|---|---|',
        '| 2020 | 1100 | 1700 | 1870 | 1900 |',
        '| 2021 | 2000 | 2800 | 3050 | |',
        '| 2022 | 950 | 1500 | | |',
        '| 2023 | 4000 | | | |',
      ),
    ],
    [
      'with its years across',
      lines(
        'Age,2020,2021,2022,2023',
        '0,1100,2000,950,4000',
        '1,1700,2800,1500',
        '2,1870,3050',
        '3,1900',
      ),
    ],
    [
      'with a line of business and an ultimate',
      lines(
        'Line,Year,1,2,3,4,Ultimate',
        'Motor,2020,1100,1700,1870,1900,1900',
        'Motor,2021,2000,2800,3050,,3100',
        'Motor,2022,950,1500,,,1700',
        'Motor,2023,4000,,,,6000',
      ),
    ],
    [
      'with factors beneath',
      lines(
        'Year,1,2,3,4',
        '2020,1100,1700,1870,1900',
        '2021,2000,2800,3050',
        '2022,950,1500',
        '2023,4000',
        'LDF,1.48,1.09,1.02',
      ),
    ],
    [
      'with unlabelled totals',
      lines(
        'Year,1,2,3,4,',
        '2020,1100,1700,1870,1900,6570',
        '2021,2000,2800,3050,,7850',
        '2022,950,1500,,,2450',
        '2023,4000,,,,4000',
        ',8050,6000,4920,1900,20870',
      ),
    ],
    [
      'under a title with a number',
      lines(
        'Valuation year,2023',
        'Units,1000',
        '',
        'Year,1,2,3,4',
        '2020,1100,1700,1870,1900',
        '2021,2000,2800,3050',
        '2022,950,1500',
        '2023,4000',
      ),
    ],
    [
      'with its ages sorted as text',
      lines(
        'Year,12,3,6,9',
        '2020,1900,1100,1700,1870',
        '2021,,2000,2800,3050',
        '2022,,950,1500',
        '2023,,4000',
      ),
    ],
    [
      'by valuation date',
      lines(
        'Year,31/12/2020,31/12/2021,31/12/2022,31/12/2023',
        '2020,1100,1700,1870,1900',
        '2021,0,2000,2800,3050',
        '2022,0,0,950,1500',
        '2023,0,0,0,4000',
      ),
    ],
    [
      'one row a cell, unheaded',
      lines(...TRIANGLE.flatMap((row, i) => row.map((value, j) => `${2020 + i},${j},${value}`))),
    ],
    [
      'one row a cell, by valuation date',
      lines(
        'AccidentYear,EvaluationDate,CumPaid',
        ...TRIANGLE.flatMap((row, i) =>
          row.map((value, j) => `${2020 + i},12/31/${2020 + i + j},${value}`),
        ),
      ),
    ],
  ])('%s', (_, text) => {
    const { triangle, origins } = triangleIn(text);
    expect(triangle).toEqual(TRIANGLE);
    expect(origins.map((origin) => origin.slice(-4))).toEqual(YEARS);
  });

  it.each([
    [
      'an R matrix',
      lines(
        '     [,1] [,2] [,3] [,4]',
        '[1,] 1100 1700 1870 1900',
        '[2,] 2000 2800 3050   NA',
        '[3,]  950 1500   NA   NA',
        '[4,] 4000   NA   NA   NA',
      ),
    ],
    [
      'newest first, with no labels',
      lines('4000', '950,1500', '2000,2800,3050', '1100,1700,1870,1900'),
    ],
  ])('as %s', (_, text) => expect(triangleIn(text).triangle).toEqual(TRIANGLE));

  it('of two small rows is not one column of thousands', () => {
    expect(triangleIn('100,150\n200').triangle).toEqual([[100, 150], [200]]);
  });

  it('of increments is taken as one, by its title or its shape', () => {
    expect(triangleIn('Incremental paid\n100,150\n200').cumulative).toBe(false);
    const falling = lines('900,400,100,20', '950,420,90', '990,380', '1010');
    expect(triangleIn(falling).cumulative).toBe(false);
    expect(triangleIn(falling, { figures: 'cumulative' }).cumulative).toBeUndefined();
  });

  it.each([
    [lines('Year,1,2', '2020,1,100,1,700', '2021,2,000'), /more cells than the heading/],
    [
      lines('Year,1,2', '2020,5,7', '2021,6', 'Year,1,2', '2020,50,70', '2021,60'),
      /labels two rows/,
    ],
    [lines('origin,lag,paid', '2020,0,5', '2020,1,6', '2020,3,7', '2021,0,4'), /jump from 1 to 3/],
    [lines('origin,lag,paid', '2020,0,5', '2020,0,6', '2021,0,4'), /payments, to be summed/],
    [lines('2020 12 345 14 567', '2021 13 456'), /one number, or two cells/],
    [lines('2020\t950\t1.100', '2021\t980'), /decimal mark/],
    [lines('2020 5 7', ' [ reached getOption("max.print") -- omitted 9 rows ]'), /cut short/],
    [Array(241).fill('5,6').join('\n'), /more than 240 rows/],
  ])('is asked about or refused where it could be misread: %j', (text, message) => {
    expect(() => triangleIn(text)).toThrow(message);
  });

  it('keeps a first age that is headed by a word, and leaves out a row of units', () => {
    const text = lines(
      'Year,Initial,12,24',
      ',(USD),(USD),(USD)',
      '2020,5,7,8',
      '2021,6,9',
      '2022,4',
    );
    expect(triangleIn(text).triangle).toEqual([[5, 7, 8], [6, 9], [4]]);
  });

  it('never takes the years of a table without amounts for claims', () => {
    const text = lines('development,origin', '2020,2020', '2021,2021', '2021,2020');
    expect(() => triangleIn(text)).toThrow(/no column of amounts/);
  });

  it('is read as the user says', () => {
    const two = lines('Year,1,2', '2020,5,7', '2021,6', 'Year,1,2', '2020,50,70', '2021,60');
    expect(triangleIn(two, { rows: '4-6' }).triangle).toEqual([[50, 70], [60]]);
    expect(
      triangleIn('2001,2002,2003\n2002,2003\n2003', { labels: 'no', headings: 'no' }).triangle,
    ).toEqual([[2001, 2002, 2003], [2002, 2003], [2003]]);
  });
});

describe('dated payments', () => {
  const payments = (...dates) =>
    lines(
      'Claim no,Accident date,Payment date,Amount',
      ...[100, 50, 30, -5].map(
        (amount, at) => `${at + 7},"${dates[2 * at]}","${dates[2 * at + 1]}",${amount}`,
      ),
    );
  const ISO = [
    '2021-02-13',
    '2021-03-20',
    '2021-11-02',
    '2023-01-15',
    '2023-05-06',
    '2023-06-07',
    '2021-02-13',
    '2021-12-30',
  ];
  const spelled = (spell) => ISO.map((iso) => spell(...iso.split('-'), new Date(iso)));
  const inEnglish = (locale, date) =>
    date.toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });

  it.each([
    ['ISO', ISO],
    ['with times', ISO.map((iso) => `${iso}T09:30:00Z`)],
    ['day first', spelled((y, m, d) => `${d}/${m}/${y}`)],
    ['month first', spelled((y, m, d) => `${Number(m)}/${Number(d)}/${y.slice(2)}`)],
    ['with points', spelled((y, m, d) => `${d}.${m}.${y}`)],
    ['British', spelled((...parts) => inEnglish('en-GB', parts[3]))],
    ['American', spelled((...parts) => inEnglish('en-US', parts[3]))],
    ['run together', spelled((y, m, d) => y + m + d)],
    ['as day numbers', spelled((...parts) => parts[3] / 86_400_000 + 25_569)],
  ])('are summed into increments: %s', (_, dates) => {
    expect(triangleIn(payments(...dates))).toMatchObject({
      triangle: [[95, 0, 50], [0, 0], [30]],
      origins: ['2021', '2022', '2023'],
      cumulative: false,
    });
  });

  it('are refused if the first has no amount, and it is not taken for the headings', () => {
    const text = lines(
      'Claim,Accident date,Paid on,Amount',
      'A1,2021-02-13,2021-03-20,n/a',
      'A2,2021-02-13,2022-03-20,5',
    );
    expect(() => triangleIn(text)).toThrow(/2021-03-20, ” has no amount/);
  });

  it('are summed by quarter when asked', () => {
    const { triangle, origins } = triangleIn(payments(...ISO), { period: 'quarter' });
    expect([origins[0], origins.at(-1)]).toEqual(['2021Q1', '2023Q2']);
    expect(triangle[0]).toEqual([100, 0, 0, -5, 0, 0, 0, 0, 0, 0]);
  });

  it('are asked about when the day could be the month', () => {
    expect(() =>
      triangleIn(payments(...Array(4).fill(['02/03/2021', '04/05/2021']).flat())),
    ).toThrow(/day or its month first/);
  });
});

describe('a sample', () => {
  const SAMPLE = [1250, 80.5, 12_400, 3, 47];

  it.each([
    ['an R vector', lines('> x', '[1]  1250.0    80.5 12400.0', '[4]     3.0    47.0')],
    [
      'a data frame',
      lines('     loss', '1  1250.0', '2    80.5', '3 12400.0', '4     3.0', '5    47.0'),
    ],
    [
      'a tibble',
      lines(
        '# A tibble: 5 × 2',
        '   year    loss',
        '  <int>   <dbl>',
        '1  2020  1250',
        '2  2020    80.5',
        '3  2021 12400',
        '4  2022     3',
        '5  2022    47',
      ),
    ],
    ['decimal commas', lines('Schaden', '1.250', '80,5', '12.400', '3', '47')],
    ['spaces in its numbers', lines('1 250', '80.5', '12 400', '3', '47')],
    ['gaps and NA', lines('Loss', '1250', '', '80.5', 'NA', '12400', '3', '47', '-')],
    [
      'a row of dashes for units',
      lines('Date,Loss', ',-', ...SAMPLE.map((loss) => `2020-01-03,${loss}`)),
    ],
    ['a sum beneath', lines('1250', '80.5', '12400', '3', '47', '13780.5')],
    [
      'a mean and a note beneath',
      lines('id,loss', 'a,1250', 'b,80.5', 'c,12400', 'd,3', 'e,47', 'Mean,2756.1', '(5 rows)'),
    ],
    ['years beside it', lines('2019,1250', '2019,80.5', '2021,12400', '2022,3', '2020,47')],
    [
      'a title with a year',
      lines('Year,2023', 'Date,Loss', ...SAMPLE.map((loss, at) => `${at + 13}/1/2023,${loss}`)),
    ],
    ['one row under its numbers', lines('Claim,1,2,3,4,5', 'Amount,1250,80.5,12400,3,47')],
  ])('is read from %s', (_, text) => expect(sampleIn(text)).toEqual(SAMPLE));

  it('set out in rows, as a textbook does, is asked about and then read whole', () => {
    expect(() => sampleIn('27 82 115\n126 155')).toThrow();
    expect(sampleIn('27, 82, 115\n126, 155', { column: 'all' })).toEqual([27, 82, 115, 126, 155]);
  });

  it('of one row is not one large number', () =>
    expect(sampleIn('100,200,300')).toEqual([100, 200, 300]));

  it('keeps its blanks where position matters', () => {
    expect(read('chain-ladder', 'selected', 'NA\n1.5\n-\n1.1').selected).toEqual([
      null,
      1.5,
      null,
      1.1,
    ]);
  });
});

describe('a credibility table', () => {
  const CLEAN = {
    values: [
      [null, 5, 6],
      [7, 9, 8],
    ],
    risks: ['Light vans', 'Taxis'],
    years: ['2021', '2022', '2023'],
  };

  it.each([
    [
      'with totals',
      lines(
        'Risk,2021,2022,2023,Total',
        'Light vans,-,5,6,11',
        'Taxis,7,9,8,24',
        'Total,7,14,14,35',
      ),
    ],
    [
      'with its years down the side',
      lines('Year,Light vans,Taxis', '2021,NA,7', '2022,5,9', '2023,6,8'),
    ],
    [
      'one row a cell',
      lines(
        'Risk,Year,Ratio',
        'Light vans,2023,6',
        'Light vans,2022,5',
        'Taxis,2021,7',
        'Taxis,2022,9',
        'Taxis,2023,8',
      ),
    ],
    [
      'lined up with spaces',
      lines(
        'Risk        2021  2022  2023',
        'Light vans           5     6',
        'Taxis          7     9     8',
      ),
    ],
  ])('%s', (_, text) => expect(read('empirical-bayes', 'values', text)).toEqual(CLEAN));

  it('is refused where spaces hide which year is blank', () => {
    expect(() =>
      read('empirical-bayes', 'values', 'Risk 2021 2022 2023\nVans 5 6\nTaxis 7 9 8'),
    ).toThrow(/Write NA/);
  });

  it('of exposures is put in the order of the claims', () => {
    const text = lines('Risk,2021,2022,2023', 'Taxis,1,2,3', 'Light vans,,5,6');
    expect(read('empirical-bayes', 'exposures', text, {}, CLEAN).exposures).toEqual([
      [null, 5, 6],
      [1, 2, 3],
    ]);
  });
});

it('reads rate changes with dates in words and a heading in per cent', () => {
  const text = lines('Effective date,Change (%)', '1 July 2020,4', 'Oct 2021,-6');
  expect(read('on-level-premium', 'changes', text).changes).toEqual([
    { time: '2020-07-01', change: '4%' },
    { time: '2021-10-01', change: '-6%' },
  ]);
});

it.each(['#DIV/0!', '#NAME?', '#UNCALCULATED!'])(
  'takes %s at either end of a sample for a claim, not a heading or a note',
  (error) => {
    expect(sampleIn(`${error}\n5\n6\n9`)).toEqual([error, 5, 6, 9]);
    expect(sampleIn(`5\n6\n9\n${error}`)).toEqual([5, 6, 9, error]);
  },
);

describe('a workbook', () => {
  const paid = {
    name: 'Paid',
    rows: [
      ['Motor'],
      [],
      [null, 'Year', 1, 2, 3, 4],
      ...TRIANGLE.map((row, at) => [null, 2020 + at, ...row]),
    ],
  };
  const bookOf = async (...sheets) => sourceOf(await writeXlsx({ sheets }));

  it('is read from its only sheet of figures, or the one chosen', async () => {
    const cover = { name: 'Read me', rows: [['About this file']] };
    expect(triangleIn(await bookOf(cover, paid)).triangle).toEqual(TRIANGLE);
    const two = await bookOf({ name: 'Counts', rows: [[5, 6], [7]] }, paid);
    expect(() => triangleIn(two)).toThrow(/Which sheet.*Counts, Paid/);
    expect(triangleIn(two, { sheet: 'paid' }).origins).toEqual(YEARS);
  });

  it('gives its dates', async () => {
    const day = (iso) => new Date(iso);
    const rows = [
      ['Accident date', 'Paid on', 'Amount'],
      [day('2021-02-13'), day('2022-01-05'), 0.1 + 0.2],
    ];
    expect(triangleIn(await bookOf({ name: 'a', rows })).triangle).toEqual([[0, 0.3]]);
  });

  /** A hidden sheet, then a column of 5s whose last cell but one is the XML given. */
  async function columnWith(cell, count) {
    const rows = Array.from({ length: count }, (_, at) => [at === count - 2 ? 6 : 5]);
    const sheets = [
      { name: 'Hidden', hidden: true, rows: [[1], [2]] },
      { name: 'a', rows },
    ];
    const parts = unzipSync(await writeXlsx({ sheets }));
    const path = 'xl/worksheets/sheet2.xml';
    parts[path] = strToU8(strFromU8(parts[path]).replace(/<c [^>]*><v>6<\/v><\/c>/, cell));
    return sampleIn(await sourceOf(zipSync(parts, { level: 1 })));
  }

  it.each([
    '<c r="A3"><f>A1*2</f></c>',
    '<c r="A3"><f>A1*2</f><v></v></c>',
    '<c r="A3"><f t="shared" si="0"/><v /></c>',
    '<c r="A3" t="str"><f>A1*2</f></c>',
  ])('does not take the uncalculated %s for a blank', async (cell) => {
    expect(await columnWith(cell, 4)).toEqual([5, 5, '#UNCALCULATED!', 5]);
  });

  it('does not take one for a blank in a sheet that is streamed', async () => {
    const sample = await columnWith('<c r="A249999"><f>A1*2</f><v></v></c>', 250_000);
    expect(sample.slice(-3)).toEqual([5, '#UNCALCULATED!', 5]);
  });

  it('takes a formula whose result is "" for a blank', async () => {
    expect(await columnWith('<c r="A3" t="str"><f>""</f><v></v></c>', 4)).toEqual([5, 5, 5]);
  });

  it('is the same when it is large enough to be streamed', async () => {
    const sample = Array.from({ length: 220_000 }, (_, at) => 1000.5 + at);
    const rows = [['Loss', 'Paid on'], ...sample.map((loss) => [loss, new Date('2021-02-13')])];
    const source = await bookOf(
      { name: 'Hidden', hidden: true, rows: [[1], [2]] },
      { name: 'a', rows },
    );
    expect(source[0].rows[1]).toEqual([1000.5, '2021-02-13']);
    expect(sampleIn(source).join()).toBe(sample.join());
  });

  it('is refused if it is damaged, or unpacks past the limit', async () => {
    await expect(sourceOf((await writeXlsx({ sheets: [paid] })).slice(0, 500))).rejects.toThrow(
      /not a workbook/,
    );
    await expect(
      sourceOf(zipSync({ a: new Uint8Array(101 * 2 ** 20) }, { level: 1 })),
    ).rejects.toThrow(/100 MB/);
  });
});

it.each([
  ['triangle', 'Year,1,2,3\n2020,5,7,8\n2021,6,9\n2022,4'],
  ['triangle', 'development,origin,values\n2020,2020,5\n2021,2020,7\n2021,2021,6'],
  ['list', 'Date,Loss\n2020-01-03,5\n2020-01-04,8'],
  ['table', 'Risk,1,2,3\nA,5,7,8\nB,6,9,4'],
])('takes a table opened by itself for a %s', (kind, text) => expect(likelyKind(text)).toBe(kind));

it.each([
  ['Q3 22', '2022Q3'],
  ['2022-H2', '2022H2'],
  ['September 2022', '2022-09'],
  ['Monday, 3rd Oct 2022', '2022-10-03'],
  ['03-Oct-22', '2022-10-03'],
  ['2021/22', '2021'],
  ['30/02/2022', undefined],
])('reads the period %s', (text, wanted) =>
  expect(periodOf(text) && periodText(periodOf(text))).toBe(wanted),
);

describe('whatever is given', () => {
  const SEEDED = { seed: 11, numRuns: 3000 };
  const pieces = [
    ...',;\t|\n\n\n  ".-0112%$()',
    '2020',
    '2021',
    '000',
    'NA',
    'Total',
    'origin',
    'dev',
    'Year',
    'Q1 ',
    '[1] ',
    '1/2/2020',
    'Premium',
    'é',
  ];
  const texts = fc.oneof(
    fc
      .array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' })
      .map((parts) => parts.join('')),
    fc.string({ unit: 'binary' }),
  );
  const targets = fc.constantFrom(
    ['chain-ladder', 'triangle'],
    ['hill', 'sample'],
    ['empirical-bayes', 'values'],
    ['on-level-premium', 'changes'],
    ['differentials', 'losses'],
  );
  const options = fc.record(
    {
      layout: fc.constantFrom('wide', 'long', 'payments'),
      separator: fc.constantFrom('space', 'gaps', 'comma'),
      headings: fc.constantFrom('yes', 'no'),
      labels: fc.constantFrom('yes', 'no'),
      turned: fc.constant('yes'),
      rows: fc.constantFrom('2', '1-3', '9-2', 'x'),
      column: fc.constantFrom('1', '3', 'all'),
    },
    { requiredKeys: [] },
  );

  it('a table is read or refused', () => {
    fc.assert(
      fc.property(texts, targets, options, (text, target, chosen) => {
        const { changes, fault } = imported(...target, text, chosen);
        expect(changes.length > 0).toBe(fault === undefined);
        expect(fault?.message ?? '').not.toMatch(/undefined|NaN/);
      }),
      SEEDED,
    );
  });

  it('a block of cells is read or refused', () => {
    fc.assert(
      fc.property(texts, (text) => {
        try {
          expect(readBlock(text)).toBeInstanceOf(Array);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      SEEDED,
    );
  });

  it('a number written by Intl is read back, and other text is never NaN', () => {
    const written = fc.tuple(
      fc.integer({ min: -2e9, max: 2e9 }),
      fc.constantFrom('en-GB', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE'),
    );
    fc.assert(
      fc.property(written, texts, ([cents, locale], text) => {
        const mark = (1.5).toLocaleString(locale)[1];
        expect(readNumberText((cents / 100).toLocaleString(locale), mark)).toBe(cents / 100);
        expect(readNumberText(text, mark)).not.toBeNaN();
      }),
      SEEDED,
    );
  });
});
