import { memo, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Article, Chapter } from '../../engine/exports/booklet';
import { Pieces } from '../working/Pieces';

interface Props {
  readonly chapters: readonly Chapter[];
  /** Called once every step and chart has been set. */
  readonly onSet?: () => void;
  /** The printer is waiting. */
  readonly atOnce?: boolean;
}

const POLL = 50;

const isDrawn = (pages: HTMLElement): boolean =>
  pages.querySelectorAll('.printed-chart').length ===
    pages.querySelectorAll('.printed-chart .recharts-xAxis').length &&
  document.fonts.status === 'loaded';

/** Articles are set one at a time, so that the page stays alive through a long worksheet. */
export function Booklet({ chapters, onSet, atOnce }: Props) {
  const pages = useRef<HTMLDivElement>(null);
  const articles = chapters.flatMap((chapter) => chapter.articles);
  const [progress, setProgress] = useState({ chapters, count: 1 });
  const set = progress.chapters === chapters ? progress.count : 1;
  const count = atOnce ? articles.length : set;
  const complete = count >= articles.length;

  useEffect(() => {
    if (complete) return undefined;
    const timer = setTimeout(() => setProgress({ chapters, count: count + 1 }));
    return () => clearTimeout(timer);
  }, [chapters, count, complete]);

  const announce = useEffectEvent(() => onSet?.());
  const awaited = complete && onSet !== undefined;
  useEffect(() => {
    if (!awaited) return undefined;
    const timer = setInterval(() => {
      if (!pages.current || !isDrawn(pages.current)) return;
      clearInterval(timer);
      announce();
    }, POLL);
    return () => clearInterval(timer);
  }, [awaited]);

  const shown = new Set(articles.slice(0, count));
  return (
    <div
      ref={pages}
      className="booklet"
      aria-busy={!complete}
      tabIndex={0}
      role="group"
      aria-label="Handout"
    >
      {!complete && <p className="unfinished">This handout was still being set. Print it again.</p>}
      {chapters.map(({ title, subtitle, articles: own }, at) => (
        <section key={at}>
          <h2>
            {title} <small>{subtitle}</small>
          </h2>
          {own.map(
            (article, position) =>
              shown.has(article) && <SetArticle key={position} article={article} />,
          )}
        </section>
      ))}
    </div>
  );
}

const SetArticle = memo(function SetArticle({ article }: { readonly article: Article }) {
  return (
    <article>
      {article.heading && <h3>{article.heading}</h3>}
      <Pieces pieces={article.pieces} />
    </article>
  );
});
