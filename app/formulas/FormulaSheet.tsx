import { Printer } from 'lucide-react';
import { useDeferredValue, useState } from 'react';
import sheet from 'virtual:formulas';
import type { SheetEntry } from '../../engine/distributions/formula-sheet';
import { Tex } from '../working/Tex';
import { matching } from './search';
import './formulas.css';

export default function FormulaSheet() {
  const [query, setQuery] = useState('');
  const chapters = matching(sheet, useDeferredValue(query));
  return (
    <main className="formula-sheet">
      <header>
        <h1>Formula sheet</h1>
        <input
          type="search"
          aria-label="Search the formulas"
          placeholder="Search: Pareto, limited mean…"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <button type="button" onClick={() => window.print()}>
          <Printer aria-hidden /> Print
        </button>
      </header>
      <p className="hint">
        Parametrised as in <cite>Loss Models</cite>. Where a formula divides by 0, as at α = 1 or ξ
        = 0, its limit applies. What is not listed follows from the definitions at the end.
      </p>
      {chapters.length === 0 && (
        <p role="status">No formula matches. Try a family’s name, or clear the search.</p>
      )}
      {chapters.map(({ title, entries }) => (
        <section key={title}>
          <h2>{title}</h2>
          {entries.map((entry) => (
            <Entry key={entry.title} entry={entry} />
          ))}
        </section>
      ))}
    </main>
  );
}

function Entry({ entry }: { readonly entry: SheetEntry }) {
  return (
    <article aria-label={entry.title}>
      <div>
        <h3>{entry.title}</h3>
        {entry.terms && <Tex tex={entry.terms} />}
      </div>
      <dl>
        {entry.lines.map(({ label, tex }) => (
          <div key={tex}>
            <dt>{label}</dt>
            <dd>
              <Tex tex={tex} display />
            </dd>
          </div>
        ))}
      </dl>
    </article>
  );
}
