import { useEffect, useLayoutEffect, useState } from 'react';
import catalogue from 'virtual:catalogue';
import { TOPICS } from '../../engine/method/topics';
import { go, solveAddress } from '../shell/route';
import type { Match } from './search';
import './home.css';

/** The index is fetched and built at the first keystroke. */
const search = async (query: string): Promise<Match[] | undefined> =>
  query.trim() ? (await import('./search')).search(query) : undefined;

/** Kept with the browser's history, so that Back returns to it. */
interface Visit {
  readonly query: string;
  readonly found?: readonly Match[];
  readonly scrolled: number;
}

const lastVisit = (): Visit => ({
  query: '',
  scrolled: 0,
  ...(history.state as Partial<Visit> | null),
});

export function Home({ lost }: { readonly lost: boolean }) {
  const [visit] = useState(lastVisit);
  const [query, setQuery] = useState(visit.query);
  const [found, setFound] = useState(visit.found);
  const remember = () => history.replaceState({ query, found, scrolled: window.scrollY }, '');

  useLayoutEffect(() => {
    window.scrollTo(0, visit.scrolled);
  }, [visit]);
  useEffect(() => {
    let wanted = true;
    void search(query).then((matches) => wanted && setFound(matches));
    return () => {
      wanted = false;
    };
  }, [query]);

  return (
    <main className="home" onClickCapture={remember}>
      {lost && <p role="alert">There is nothing at that address. Choose a method below.</p>}
      <h1>Short-term actuarial mathematics, worked line by line on your own numbers.</h1>
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          remember();
          void search(query).then((matches) => matches?.[0] && go(matches[0].address));
        }}
      >
        <input
          type="search"
          aria-label="Search the methods"
          placeholder="Paste a question, or search: IBNR, deductible, ASTAM 5…"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          autoFocus={visit.scrolled === 0}
        />
      </form>
      {found ? (
        <Shelf heading={found.length > 0 ? 'Matches' : 'Nothing matches'} matches={found} />
      ) : (
        Object.entries(TOPICS).map(([topic, heading]) => (
          <Shelf
            key={topic}
            heading={heading}
            matches={catalogue
              .filter((each) => each.topic === topic)
              .map((each) => ({ ...each, address: solveAddress(each.id) }))}
          />
        ))
      )}
    </main>
  );
}

function Shelf({
  heading,
  matches,
}: {
  readonly heading: string;
  readonly matches: readonly Match[];
}) {
  return (
    <section className="shelf">
      <h2>{heading}</h2>
      {matches.length === 0 ? (
        <p className="hint">Try another word, or clear the search to see every method.</p>
      ) : (
        <ul>
          {matches.map(({ address, title, summary }) => (
            <li key={address}>
              <a href={address}>
                <strong>{title}</strong>
                <span>{summary}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
