/** A handout as a question bank, in the XML that Moodle's question/format/xml/format.php imports. */
import { paragraphsOf } from '../../text/note';
import type { WorksheetNote } from '../../worksheets/worksheet';
import { markupText } from '../escaping';
import { headingOf, isQuestion, type Handout, type Question } from '../handout';
import type { ExportOptions } from '../options';
import { askSpans, givenPieces, solutionPieces } from '../pieces';
import { clozeOf } from './cloze';
import { htmlOf, htmlSpans, htmlText } from './html';

const ROOM = 72;
const ADVICE =
  '<p><small>Give at least four significant figures, with no thousands separator, and a percentage as a decimal: 0.073 for 7.3%.</small></p>';

const text = (contents: string): string => `<text>${markupText(contents)}</text>`;

const html = (tag: string, contents: string): string =>
  `<${tag} format="html">${text(contents)}</${tag}>`;

const entry = (type: string, ...parts: string[]): string =>
  [`<question type="${type}">`, ...parts.map((part) => `  ${part}`), '</question>'].join('\n');

/**
 * A slash parts a category from its parent, so one in a name is doubled, and kept off its ends.
 * The path names no context: Moodle 5 diverts $course$ from the chosen bank to a shared one. Nor does
 * it begin with "top", which the importer adds, and would repeat before a single name.
 */
function category(...names: string[]): string {
  const path = names.map((name) =>
    name.trim().replaceAll('/', '//').replace(/^\//, ' /').replace(/\/$/, '/ '),
  );
  return entry(
    'category',
    `<category>${text(path.join('/').replace(/^\$/, '\u2060$$'))}</category>`,
  );
}

function clozeQuestion(question: Question, seed: number | undefined, options: ExportOptions) {
  const { scheme, asks, statement, method } = question;
  const name = headingOf(question) + (seed === undefined ? '' : `, version ${seed}`);
  const body = [
    statement ? '' : `<p>${htmlText(method)}.</p>`,
    htmlOf(givenPieces(question)),
    ...asks.map((ask) => `<p>${htmlSpans(askSpans(ask))}: ${clozeOf(scheme, ask)}</p>`),
    ADVICE,
  ];
  const working =
    options.contents === 'questions' ? [] : solutionPieces(scheme.work, ROOM, options);
  return entry(
    'cloze',
    `<name>${text(name)}</name>`,
    html('questiontext', body.join('\n')),
    html('generalfeedback', htmlOf(working)),
    '<penalty>0.3333333</penalty>',
    '<hidden>0</hidden>',
  );
}

function description({ note }: WorksheetNote, position: number): string {
  const paragraphs = paragraphsOf(note).map((spans) => `<p>${htmlSpans(spans)}</p>`);
  return entry(
    'description',
    `<name>${text(`Note ${position + 1}`)}</name>`,
    html('questiontext', paragraphs.join('\n')),
  );
}

/** The versions of a question share a category, from which a quiz can draw one at random. */
export function moodleOf({ title, versions }: Handout, options: ExportOptions): string {
  const entries = (versions[0]?.items ?? []).flatMap((item, at) => {
    const apart = options.versions !== undefined && isQuestion(item) && item.label !== '';
    const place = apart ? category(title, headingOf(item)) : category(title);
    if (!isQuestion(item)) return [place, description(item, at)];
    const alike = versions.flatMap(({ seed, items }) => {
      const question = items[at];
      return question && isQuestion(question) ? [clozeQuestion(question, seed, options)] : [];
    });
    return [place, ...alike];
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<quiz>', ...entries, '</quiz>\n'].join('\n');
}
