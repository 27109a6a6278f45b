import { Copy, Download, FilePlus, Pencil, Trash2, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import papers from 'virtual:papers';
import { asWorksheet, isPart, type Material } from '../../engine/worksheets/worksheet';
import { exportLibrary, openFile } from '../importing/open-file';
import { kindOf, methodTitle, nameOf } from '../shelf/naming';
import { remove, save, type Saved } from '../shelf/shelf';
import { useShelf } from '../shelf/useShelf';
import { FileButton } from '../shell/FileButton';
import { IconButton } from '../shell/IconButton';
import { notify } from '../shell/notices';
import { addressOf, go, type Source } from '../shell/route';
import './library.css';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function matches(material: Material, query: string): boolean {
  const texts = asWorksheet(material).items.flatMap((item) =>
    isPart(item)
      ? [item.problem.title, item.problem.statement, methodTitle(item.problem.method)]
      : [item.note],
  );
  const all = plain([material.title, ...texts].join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

async function startWorksheet(): Promise<void> {
  const { id } = await save({ format: 1, title: '', items: [] });
  go(addressOf('solve', { kind: 'saved', key: id }));
}

export default function LibraryScreen() {
  const shelf = useShelf();
  const [query, setQuery] = useState('');
  const own = shelf?.saved.filter(({ material }) => matches(material, query)) ?? [];
  const shipped = Object.entries(papers).filter(([, material]) => matches(material, query));
  return (
    <main className="page library">
      <h1>Library</h1>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search the library"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <button type="button" onClick={() => void startWorksheet()}>
          <FilePlus aria-hidden /> New worksheet
        </button>
        <button type="button" className="quiet" onClick={() => void exportLibrary()}>
          <Download aria-hidden /> Export everything
        </button>
        <FileButton accept=".json,application/json" onFile={(file) => void openFile(file)}>
          <Upload aria-hidden /> Import
        </FileButton>
      </div>

      <h2>Yours</h2>
      {shelf?.newer.length ? (
        <p className="warning">
          {shelf.newer.length} saved by a newer Workings cannot be shown. They are left as they are.
        </p>
      ) : null}
      {shelf?.damaged.length ? (
        <p className="warning">
          {shelf.damaged.length} could not be read. They are set aside, and are in “Export
          everything”.
        </p>
      ) : null}
      {shelf && own.length === 0 && (
        <p className="hint">
          {query
            ? 'Nothing of yours matches.'
            : 'Start a worksheet, or use Keep beside any problem.'}
        </p>
      )}
      <ul aria-label="Your library">
        {own.map((saved) => (
          <OwnRow key={saved.id} saved={saved} />
        ))}
      </ul>

      {shipped.length > 0 && <h2>Past papers</h2>}
      <ul aria-label="Past papers">
        {shipped.map(([key, material]) => (
          <Row key={key} source={{ kind: 'paper', key }} material={material} />
        ))}
      </ul>
    </main>
  );
}

interface RowProps {
  readonly source: Source;
  readonly material: Material;
  readonly time?: number;
  readonly children?: ReactNode;
}

function Row({ source, material, time, children }: RowProps) {
  const when = time && new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
  return (
    <li>
      <a href={addressOf('solve', source)}>
        <strong>{nameOf(material)}</strong>
        <span className="hint">{[kindOf(material), when].filter(Boolean).join(' · ')}</span>
      </a>
      {children}
    </li>
  );
}

function OwnRow({ saved: { id, revision, time, material } }: { readonly saved: Saved }) {
  const [renaming, setRenaming] = useState(false);
  const name = nameOf(material);

  function rename(title: string): void {
    setRenaming(false);
    if (title.trim() && title !== name) void save({ ...material, title }, id, revision);
  }

  function discard(): void {
    void remove(id);
    const run = () => void save(material, id, revision);
    notify({ message: `Deleted “${name}”.`, actions: [{ label: 'Undo', run }] });
  }

  if (renaming) {
    return (
      <li>
        <input
          type="text"
          aria-label="Name"
          defaultValue={name}
          autoFocus
          onBlur={(event) => rename(event.target.value)}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Escape') currentTarget.value = name;
            if (key === 'Enter' || key === 'Escape') currentTarget.blur();
          }}
        />
      </li>
    );
  }
  return (
    <Row source={{ kind: 'saved', key: id }} material={material} time={time}>
      <IconButton icon={Pencil} label={`Rename ${name}`} onClick={() => setRenaming(true)} />
      <IconButton
        icon={Copy}
        label={`Duplicate ${name}`}
        onClick={() => void save({ ...material, title: `${name} (copy)` })}
      />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={discard} />
    </Row>
  );
}
