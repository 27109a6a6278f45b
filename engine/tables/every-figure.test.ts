/** Every label and figure in a file is used or is reported as left out, and a doubt is put as a question. */
import { describe, expect, it } from 'vitest';
import { imported, lines, read } from '../testing/importing';

const PAID = [[400, 700, 790], [520, 880], [610]];
const ROWS = ['2021,400,700,790', '2022,520,880', '2023,610'];
const WIDE = lines('Year,12,24,36', ...ROWS);

const triangle = (...given) => imported('chain-ladder', 'triangle', ...given);
const triangleIn = (...given) => read('chain-ladder', 'triangle', ...given);
const askedOf = ({ fault }) => fault?.question?.option;

describe('what is not data', () => {
  it.each([
    ['a second heading', lines('Year,1,2,3', 'Months,12,24,36', ...ROWS), /second row/],
    ['a row of totals', lines(WIDE, 'Total,1530,1580,790'), /“Total”/],
    ['a scratch cell', lines('Year,12,24,36', `${ROWS[0]},,1.75`, ...ROWS.slice(1)), /“1.75”/],
    ['a prior row', lines('Year,12,24,36', 'Prior,9000,9100,9150', ...ROWS), /Prior/],
    [
      'premiums',
      lines('Year,Premium,0,1,2', '2021,900,400,700,790', '2022,950,520,880', '2023,990,610'),
      /“Premium”/,
    ],
    [
      'years before the line began',
      lines('Year,0,1,2,3,4', '2019,0,0,0,0,0', '2020,0,0,0,0', ...ROWS),
      /2019, 2020/,
    ],
  ])('%s is left out of a triangle, with a note', (_, text, note) => {
    expect(triangleIn(text)).toEqual(
      expect.objectContaining({ triangle: PAID, origins: ['2021', '2022', '2023'] }),
    );
    expect(triangleIn(text).premiums).toBeUndefined();
    expect(triangle(text).notes.join(' ')).toMatch(note);
  });

  it.each([
    [
      'named subtotals',
      'Year,Claim\n2022,10\n2022,25\n2022 Total,35\n2023,40\n2023,7\n2023 Total,47\nGrand Total,82',
    ],
    ['unnamed ones', 'Ref,Claim\nA1,10\nA2,25\n,35\nB1,40\nB2,7\n,47'],
    ['statistics', 'Ref,Claim\nA1,10\nA2,25\nB1,40\nB2,7\nMean,20.5\nMax,40'],
  ])('%s are left out of a sample', (_, text) => {
    expect(read('hill', 'sample', text, { column: 'Claim' }).sample).toEqual([10, 25, 40, 7]);
  });
});

describe('ordinary spellings', () => {
  it.each([
    ['two-digit years', 'AY,0,1,2\n00,610\n98,400,700,790\n99,520,880'],
    ['half-years', 'Period,0,1,2\n2023-S1,610\n2022-S1,400,700,790\n2022-S2,520,880'],
    ['a last age in words', lines('Year,12,24,Ultimate', ...ROWS)],
    ['ages in words', lines('Year,At end of year,One year later,Two years later', ...ROWS)],
    ['currency letters', 'År;0;1;2\n2021;400 kr;700 kr;790 kr\n2022;520 kr;880 kr\n2023;610 kr'],
    [
      'crosses for the future',
      lines('Year,0,1,2', ROWS[0], `${ROWS[1]},XXX`, `${ROWS[2]},XXX,XXX`),
    ],
    ['code', '[[400, 700, 790], [520, 880], [610]]'],
  ])('a triangle with %s', (_, text) => expect(triangleIn(text).triangle).toEqual(PAID));

  it.each([
    '2,500, 75, 13,000 and 980.',
    'x <- c(2500, 75, 13000L, 980)',
    'np.array([2500, 75, 13_000, 980])',
    '2,500, 75,\n13,000, 980',
  ])('the list %j', (text) =>
    expect(read('hill', 'sample', text).sample).toEqual([2500, 75, 13_000, 980]),
  );

  it('a dash among increments is nothing paid', () => {
    const text = 'Incremental paid\nYear,0,1,2\n2021,400,-,90\n2022,520,–\n2023,610';
    expect(triangleIn(text)).toMatchObject({
      triangle: [[400, 0, 90], [520, 0], [610]],
      cumulative: false,
    });
  });

  it('lags may be counted from 1', () => {
    const text = 'Year,Lag,Paid\n2022,1,100\n2022,1,50\n2022,2,30\n2023,1,70';
    expect(triangleIn(text, { layout: 'payments' }).triangle).toEqual([[150, 30], [70]]);
  });
});

describe('a table’s own labels', () => {
  const premiums = (text, options) =>
    imported('bornhuetter-ferguson', 'premiums', text, options, triangleIn(WIDE));

  it('join it to the one before', () => {
    const { changes, notes } = premiums('AY,Premium\nAY 2023,3\nAY 2020,9\nAY 2021,1\nAY 2022,2');
    expect(changes).toEqual([['premiums', [1, 2, 3]]]);
    expect(notes.join(' ')).toMatch(/Left out.*2020/);
  });

  it('are asked about where they disagree', () => {
    const text = 'Year,Premium\n2020,1\n2021,2\n2022,3';
    expect(askedOf(premiums(text))).toBe('match');
    expect(premiums(text, { match: 'labels' }).changes).toEqual([['premiums', [2, 3, null]]]);
  });

  it.each([
    ['that starts at 1', 'Claims,Policies\n1,30\n2,8\n4,1', [0, 30, 8, 0, 1]],
    ['in reverse', 'Policies,Number of claims\n2,3+\n8,2\n30,1\n60,0', [60, 30, 8, 2]],
    ['along a row', 'Claims,0,1,2,4\nPolicies,60,30,8,1', [60, 30, 8, 0, 1]],
  ])('place the counts of a table %s', (_, text, counts) => {
    expect(read('fit-counts', 'counts', text).counts).toEqual(counts);
  });

  it.each([
    ['turned', ',B,A\nSouth,4,2\nNorth,3,1'],
    ['one to a row', 'Area,Class,Losses\nSouth,B,4\nNorth,A,1\nNorth,B,3\nSouth,A,2'],
  ])('place rating classes that are %s', (_, text) => {
    const factors = [
      { name: 'Class', levels: ['A', 'B'], differentials: [1, 2] },
      { name: 'Area', levels: ['North', 'South'], differentials: [1, 2] },
    ];
    expect(read('differentials', 'losses', text, {}, { factors }).losses).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it.each([
    ['beside', 'state,ratio.1,ratio.2,weight.1,weight.2\nA,5,6,10,20\nB,7,8,30,40'],
    [
      'between',
      'Risk,Measure,2022,2023\nA,Average,5,6\nA,Exposure,10,20\nB,Average,7,8\nB,Exposure,30,40',
    ],
    [
      'in a list with',
      'Risk,Year,Ratio,Weight\nA,2022,5,10\nA,2023,6,20\nB,2022,7,30\nB,2023,8,40',
    ],
  ])('tell exposures %s the claims', (_, text) => {
    expect(read('empirical-bayes', 'values', text)).toMatchObject({
      values: [
        [5, 6],
        [7, 8],
      ],
      exposures: [
        [10, 20],
        [30, 40],
      ],
    });
  });
});

describe('a doubt that changes the answer', () => {
  it.each([
    ['figures', lines('Incremental claims', WIDE)],
    ['blanks', 'Incremental paid\nYear,0,1,2\n2021,400,,90\n2022,520,60\n2023,610'],
    ['segment', lines('Motor', WIDE, '', 'Home', WIDE)],
  ])('is put as a question: %s', (choice, text) => expect(askedOf(triangle(text))).toBe(choice));

  it('a database of companies needs a company and a date', () => {
    const full = [
      [400, 700, 790],
      [520, 880, 990],
      [610, 1000, 1100],
    ];
    const rowsOf = (code, name, scale) =>
      full.flatMap((row, i) =>
        row.map((paid, j) =>
          [code, name, 1995 + i, 1995 + i + j, j + 1, paid * scale, 5000].join(),
        ),
      );
    const text = lines(
      'GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,CumPaidLoss,EarnedPremNet',
      ...rowsOf(11, 'First Mutual', 3),
      ...rowsOf(27, 'Second Co', 1),
    );
    expect(askedOf(triangle(text))).toBe('segment');
    expect(askedOf(triangle(text, { segment: '27' }))).toBe('valuation');
    expect(triangleIn(text, { segment: '27', valuation: '1997' }).triangle).toEqual(PAID);
  });
});

describe('tables as books and offices keep them', () => {
  const SAMPLE = [2356, 948, 1951, 163, 3132, 1768];
  const listed = (line, ...foot) => lines(...SAMPLE.map(line), ...foot);
  const grouped = (value) => value.toLocaleString('en');

  it.each([
    ['captions', listed((x, at) => `${2012 + at}: ${grouped(x)}`)],
    ['ordinals', listed((x, at) => `${at + 1}. ${grouped(x)}`)],
    [
      'statistics under it',
      listed((x, at) => `C${at},${x}`, 'Average claim,1719.7', 'Skewness,-0.2', 'n,6'),
    ],
    ['a bare mean under it', listed(String, '', '1719.67', '1040.2')],
    [
      'row numbers from R',
      lines(
        ',x',
        listed((x, at) => `${at + 1},${x}`),
      ),
    ],
  ])('a sample with %s', (_, text) => expect(read('hill', 'sample', text).sample).toEqual(SAMPLE));

  it.each([
    ['captions', '2021: 400, 700, 790\n2022: 520, 880\n2023: 610'],
    ['units above', lines('Motor', "£'000", WIDE)],
    ['units below its ages', lines('Year,12,24,36', ',£000,£000,£000', ...ROWS)],
    [
      'a subtotal named by its years',
      lines('Year,0,1,2', ROWS[0], ROWS[1], '2021-22,920,1580,790', ROWS[2]),
    ],
    [
      'premiums, parted by spaces',
      'Year Premium 0 1 2\n2021 1900 400 700 790\n2022 1950 520 880\n2023 1990 610',
    ],
    ['quarters beside years', 'Year,Quarter,1,2,3\n2022,3,400,700,790\n2022,4,520,880\n2023,1,610'],
    [
      'each year named once',
      'AY,Lag,Paid\n2021,0,400\n,1,700\n,2,790\n2022,0,520\n,1,880\n2023,0,610',
    ],
  ])('a triangle with %s', (_, text) => expect(triangleIn(text).triangle).toEqual(PAID));

  it('payments are known by their two dates, under any headings', () => {
    const text =
      'ref,d1,d2,amt\nA,20220112,20220912,100\nB,20220623,20230806,50\nC,20230503,20230902,70';
    expect(triangleIn(text).triangle).toEqual([[100, 50], [70]]);
  });

  it.each([
    'Group,,2022,2023\nA,Total claims,50,60\n,No. in group,10,20\nB,Total claims,70,80\n,No. in group,30,40',
    'Scheme,Year,Claims,Employees\nA,2022,50,10\nA,2023,60,20\nB,2022,70,30\nB,2023,80,40',
    '     state total.1 total.2 weight.1 weight.2\n[1,]     1      50      60       10       20\n[2,]     2      70      80       30       40',
  ])('exposures are told from claims in %j', (text) => {
    expect(read('empirical-bayes', 'totals', text)).toMatchObject({
      totals: [
        [50, 60],
        [70, 80],
      ],
      exposures: [
        [10, 20],
        [30, 40],
      ],
    });
  });

  it('numbered headings and labels stay whole between single spaces', () => {
    const text = 'Risk Year 1 Year 2\nRisk 1 3,136 4,766\nRisk 2 10,077 6,555';
    expect(read('empirical-bayes', 'values', text).values).toEqual([
      [3136, 4766],
      [10_077, 6555],
    ]);
  });

  it.each([',Class 1,Class 2\nArea 1,1,3\nArea 2,2,4', 'Area \\ Class,1,2\n1,1,3\n2,2,4'])(
    'classes numbered alike are turned by the names in %j',
    (text) => {
      const factors = ['Class', 'Area'].map((name) => ({
        name,
        levels: ['1', '2'],
        differentials: [1, 2],
      }));
      expect(read('differentials', 'losses', text, {}, { factors }).losses).toEqual([
        [1, 2],
        [3, 4],
      ]);
    },
  );

  it('a bare list of small counts may be one figure a policy', () => {
    const text = 'c(2,0,1,3,1,0,2,1,1,0)';
    expect(askedOf(imported('fit-counts', 'counts', text))).toBe('tally');
    expect(read('fit-counts', 'counts', text, { tally: 'yes' }).counts).toEqual([3, 4, 2, 1]);
    expect(read('fit-counts', 'counts', '90, 7, 2, 0, 1, 0, 0, 1').counts).toHaveLength(8);
  });

  it.each([
    'Size,Claims\n"0-1,000",8\n"1,001-2,500",6\n"2,501+",3',
    'Size,Claims\n"(0,1e+03]",8\n"(1e+03,2.5e+03]",6\n"(2.5e+03,Inf]",3',
    'Size,Claims\nOver 2.5k,3\n1k to 2.5k,6\nUnder 1k,8',
    'From,To,Count\n0,1000,8\n1000,2500,6\n2500,,3',
  ])('bands of size are grouped claims, and not a sample: %j', (text) => {
    expect(read('fit', 'groups', text).groups).toEqual({
      boundaries: [0, 1000, 2500, 'Infinity'],
      counts: [8, 6, 3],
    });
    expect(read('fit', 'sample', text)).toEqual(read('fit', 'groups', text));
    expect(imported('hill', 'sample', text).fault.message).toMatch(/needs each claim/);
  });
});

describe('a flaw in a file', () => {
  it.each(['#DIV/0!', 'about 1250'])(
    '%s in the first row is marked there, and not taken for a heading',
    (cell) => {
      expect(read('hill', 'sample', `Claim,Amount\nA1,${cell}\nA2,380\nA3,64`).sample).toEqual([
        cell,
        380,
        64,
      ]);
    },
  );

  it('a name spelled in two ways is one risk', () => {
    const text = 'Risk,Year,Ratio\nVans,2022,5\nVANS.,2023,6\nTaxis,2022,7\nTaxis,2023,8';
    expect(read('empirical-bayes', 'values', text).values).toEqual([
      [5, 6],
      [7, 8],
    ]);
  });

  it.each([
    ['bornhuetter-ferguson', 'premiums', 'Year\n2021\n2022\n2023'],
    ['fit-counts', 'counts', 'Claims\n0\n1\n2'],
    ['fit', 'groups', 'From,To\n0,100\n100,500'],
  ])('labels alone are not the values of %s', (method, path, text) => {
    expect(imported(method, path, text).fault.message).toMatch(/has no values|no column of counts/);
  });
});
