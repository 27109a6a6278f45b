import { useState } from 'react';
import catalogue from 'virtual:catalogue';
import type { Listing } from '../../engine/method/method';
import { TOPICS } from '../../engine/method/topics';
import { go, solveAddress } from '../shell/route';
import './home.css';

let searching: Promise<(query: string) => Listing[]> | undefined;

/** The index is fetched and built at the first keystroke. */
async function search(query: string): Promise<Listing[] | undefined> {
  searching ??= import('./search').then(({ searcher }) => searcher(catalogue));
  const find = await searching;
  return query.trim() ? find(query) : undefined;
}

export function Home({ lost }: { readonly lost: boolean }) {
  const [query, setQuery] = useState('');
  const [found, setFound] = useState<Listing[]>();
  return (
    <main className="home">
      {lost && <p role="alert">There is nothing at that address. Choose a method below.</p>}
      <h1>Short-term actuarial mathematics, worked line by line on your own numbers.</h1>
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          void search(query).then((matches) => matches?.[0] && go(solveAddress(matches[0].id)));
        }}
      >
        <input
          type="search"
          aria-label="Search the methods"
          placeholder="Search: IBNR, deductible, Bühlmann…"
          value={query}
          onChange={({ target: { value } }) => {
            setQuery(value);
            void search(value).then(setFound);
          }}
          autoFocus
        />
      </form>
      {found ? (
        <Shelf heading={found.length > 0 ? 'Matches' : 'Nothing matches'} methods={found} />
      ) : (
        Object.entries(TOPICS).map(([topic, heading]) => (
          <Shelf
            key={topic}
            heading={heading}
            methods={catalogue.filter((each) => each.topic === topic)}
          />
        ))
      )}
    </main>
  );
}

function Shelf({
  heading,
  methods,
}: {
  readonly heading: string;
  readonly methods: readonly Listing[];
}) {
  return (
    <section className="shelf">
      <h2>{heading}</h2>
      {methods.length === 0 ? (
        <p className="hint">Try another word, or clear the search to see every method.</p>
      ) : (
        <ul>
          {methods.map(({ id, title, summary }) => (
            <li key={id}>
              <a href={solveAddress(id)}>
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
