import { Download, Table } from 'lucide-react';
import { memo, useRef, useState } from 'react';
import type { Chart } from '../../engine/charts/chart';
import { setInput } from '../draft/draft';
import { useNear } from '../shell/useNear';
import { useSize } from '../shell/useSize';
import { ChartData } from './ChartData';
import { Plot } from './Plot';
import { colourOf } from './marks';
import { saveChart } from './save-chart';
import './charts.css';

interface Props {
  readonly charts: readonly Chart[];
  /** Newer charts are on their way. */
  readonly outdated: boolean;
}

export default function Charts({ charts: newest, outdated }: Props) {
  // Drawing takes longer than a frame, so charts that are out of view are left until they return.
  const section = useRef<HTMLElement>(null);
  const [charts, setCharts] = useState(newest);
  if (useNear(section) && charts !== newest) setCharts(newest);
  const [chosen, setChosen] = useState<string>();
  const chart = charts.find(({ title }) => title === chosen) ?? charts[0];
  if (!chart) return null;
  return (
    <section
      ref={section}
      className="charts"
      aria-label="Charts"
      aria-busy={outdated || charts !== newest}
    >
      <div className="chart-tabs">
        {charts.map(({ title }) => (
          <button
            key={title}
            type="button"
            aria-pressed={title === chart.title}
            onClick={() => setChosen(title)}
          >
            {title}
          </button>
        ))}
      </div>
      <Figure key={chart.title} chart={chart} />
    </section>
  );
}

export const Figure = memo(function Figure({ chart }: { readonly chart: Chart }) {
  const figure = useRef<HTMLElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const [tabulated, setTabulated] = useState(false);
  const listed = chart.series.filter((series) => !series.unlisted);
  return (
    <figure ref={figure} className="chart">
      <div ref={area} className="plot-area" data-square={chart.square}>
        {size && size.width > 0 && (
          <Plot chart={chart} size={size} onPick={(x) => chart.picks && setInput(chart.picks, x)} />
        )}
      </div>
      {listed.length > 1 && (
        <ul className="legend">
          {listed.map((series, position) => (
            <li key={position}>
              <i
                data-mark={series.dashed ? 'dashed' : series.mark}
                style={{ color: colourOf(series, chart.series.indexOf(series)) }}
              />
              {series.name}
            </li>
          ))}
        </ul>
      )}
      {tabulated && <ChartData chart={chart} />}
      <figcaption>
        <p>{chart.description}</p>
        <button
          type="button"
          className="quiet"
          aria-expanded={tabulated}
          onClick={() => setTabulated(!tabulated)}
        >
          <Table aria-hidden /> Data
        </button>
        {(['svg', 'png'] as const).map((format) => (
          <button
            key={format}
            type="button"
            className="quiet"
            aria-label={`Save the chart as ${format.toUpperCase()}`}
            onClick={() => figure.current && void saveChart(figure.current, chart.title, format)}
          >
            <Download aria-hidden /> {format.toUpperCase()}
          </button>
        ))}
      </figcaption>
    </figure>
  );
});
