/** A chart's numbers as a table, for whoever cannot see it or wants to read a value off. */
import type { Chart, ChartSeries } from '../../engine/charts/chart';
import { centreOf } from '../../engine/charts/geometry';
import { Pager, usePage } from '../shell/Pager';
import { valueOn } from './values';
import '../shell/statement.css';

type Row = readonly [series: string, x: string, y: string];

function rowsOf({ x, y }: Chart, series: ChartSeries): Row[] {
  const { name } = series;
  const across = (value: number) => valueOn(x, value);
  const up = (value: number) => valueOn(y, value);
  switch (series.mark) {
    case 'band':
      return series.points.map(([at, low, high]) => [
        name,
        across(at),
        `${up(low)} to ${up(high)}`,
      ]);
    case 'histogram':
      return series.points.map(([from, to, top]) => [
        name,
        `${across(from)} to ${across(to)}`,
        up(top),
      ]);
    case 'regions':
      return series.points.map(({ corners, label, detail }) => {
        const [middle, height] = centreOf(corners);
        return [[name, detail ?? label].filter(Boolean).join(': '), across(middle), up(height)];
      });
    default:
      return series.points.map(([at, value]) => [name, across(at), up(value)]);
  }
}

export function ChartData({ chart }: { readonly chart: Chart }) {
  const rows = chart.series.flatMap((series) => rowsOf(chart, series));
  const page = usePage(rows.length, 12, 20);
  return (
    <div className="chart-data">
      <div className="given" tabIndex={0} role="group" aria-label={`Data of ${chart.title}`}>
        <table>
          <thead>
            <tr>
              <th scope="col">Series</th>
              <th scope="col">{chart.x.title}</th>
              <th scope="col">{chart.y.title}</th>
            </tr>
          </thead>
          <tbody>
            {page.offsets.map((at) => (
              <tr key={at}>
                <th scope="row">{rows[at]?.[0]}</th>
                <td>{rows[at]?.[1]}</td>
                <td>{rows[at]?.[2]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager noun="points" page={page} />
    </div>
  );
}
