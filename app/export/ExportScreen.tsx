/** Every way of handing something out, above the handout as it will print. */
import { ArrowLeft, Printer } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { EXTENSIONS, PRINTED_ROOM } from '../../engine/exports/options';
import type { ExportFormat, ExportOptions } from '../../engine/exports/options';
import type { Material } from '../../engine/worksheets/worksheet';
import { nameOf } from '../shelf/naming';
import { download } from '../shell/download';
import { notify } from '../shell/notices';
import { addressOf, type Source } from '../shell/route';
import { useSettings } from '../shell/settings';
import { engine, messageOf, type Engine } from '../worker/engine';
import { ask, useEngine } from '../worker/useEngine';
import { Booklet } from './Booklet';
import { ExportChoices, type Choices } from './ExportChoices';
import './export.css';

const FORMATS: readonly { format: ExportFormat; label: string }[] = [
  { format: 'tex', label: 'LaTeX' },
  { format: 'xlsx', label: 'Excel' },
  { format: 'moodle', label: 'Moodle XML' },
];

interface Props {
  readonly material: Material;
  readonly source: Source;
}

export default function ExportScreen({ material, source }: Props) {
  const digits = useSettings((settings) => settings.digits);
  const [choices, setChoices] = useState<Choices>({ contents: 'both' });
  const options: ExportOptions = useMemo(() => ({ ...choices, digits }), [choices, digits]);
  const [printing, setPrinting] = useState<ExportOptions>();
  const [writing, setWriting] = useState<string>();
  const job = useRef(0);

  // Only the first version is set until all are to be printed.
  const whole = printing === options || (options.versions ?? 1) === 1;
  const request = useMemo(() => {
    const shown = whole ? options : { ...options, versions: 1 };
    return async (api: Engine) => {
      const chapters = await api.printable(material, shown, PRINTED_ROOM);
      return 'faults' in chapters ? chapters : { chapters, options, whole };
    };
  }, [material, options, whole]);
  const { value: booklet, failure } = useEngine(request);

  async function write(format: ExportFormat, label: string): Promise<void> {
    const mine = ++job.current;
    setWriting(label);
    try {
      const bytes = await ask((api) =>
        job.current === mine
          ? api.exported(material, format, options)
          : Promise.reject(new Error()),
      );
      download(new Blob([bytes as Uint8Array<ArrayBuffer>]), nameOf(material), EXTENSIONS[format]);
    } catch (error) {
      if (job.current === mine) notify({ problem: true, message: messageOf(error) });
    }
    if (job.current === mine) setWriting(undefined);
  }

  function cancel(): void {
    job.current++;
    setWriting(undefined);
    setPrinting(undefined);
    engine.restart();
  }

  const busy = writing ?? (printing === options && !failure ? 'the pages' : undefined);
  const ready = booklet?.whole && booklet.options === printing;
  return (
    <main className="page export">
      <div className="export-controls">
        <a className="back" href={addressOf('solve', source)}>
          <ArrowLeft aria-hidden /> {nameOf(material)}
        </a>
        <h1>Export</h1>
        <ExportChoices choices={choices} onChange={setChoices} />
        <div className="toolbar">
          <button
            type="button"
            className="primary"
            disabled={Boolean(busy)}
            onClick={() => setPrinting(options)}
          >
            <Printer aria-hidden /> Print or save as PDF
          </button>
          {FORMATS.map(({ format, label }) => (
            <button
              key={format}
              type="button"
              disabled={Boolean(busy)}
              onClick={() => void write(format, label)}
            >
              {label}
            </button>
          ))}
          <span role="status" className="hint">
            {busy && `Writing ${busy}…`}
          </span>
          {busy && (
            <button type="button" className="quiet" onClick={cancel}>
              Cancel
            </button>
          )}
        </div>
        {failure && (
          <p className="warning" role="alert">
            {failure}
          </p>
        )}
        {!whole && (
          <p className="hint">The first version is shown. Print and the files have them all.</p>
        )}
      </div>
      {booklet && (
        <Booklet
          chapters={booklet.chapters}
          onSet={
            ready
              ? () => {
                  window.print();
                  setPrinting(undefined);
                }
              : undefined
          }
        />
      )}
    </main>
  );
}
