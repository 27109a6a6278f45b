/** A mock exam as it is stored: whole problems, so that no later release can change its questions. */
import * as v from 'valibot';
import catalogue from 'virtual:catalogue';
import { isRecord } from '../../../engine/inputs/raw';
import type { Problem } from '../../../engine/method/problem';
import { TOPICS, type Topic } from '../../../engine/method/topics';
import { storedRecord } from '../../shell/stored';
import { ask } from '../../worker/useEngine';
import { freshSeed } from '../seed';

const EXAM_FORMAT = 1;
const PARTS_IN_A_QUESTION = 3;
const MINUTE = 60_000;

const part = v.object({
  problem: v.custom<Problem>(
    (raw) => isRecord(raw) && typeof raw.method === 'string' && typeof raw.statement === 'string',
  ),
  /** What was typed, by the name of each thing asked. */
  texts: v.record(v.string(), v.string()),
});

const exam = v.object({
  questions: v.array(
    v.object({ topic: v.picklist(Object.keys(TOPICS) as Topic[]), parts: v.array(part) }),
  ),
  /** These two are in ms since 1970, so the clock runs on while the page is closed. */
  deadline: v.number(),
  handedIn: v.optional(v.number()),
  /** Its marks have gone into the student's progress. */
  recorded: v.optional(v.boolean()),
});

const schema = v.object({ format: v.literal(EXAM_FORMAT), exam: v.optional(exam) });

export type Exam = v.InferOutput<typeof exam>;
export type ExamPart = v.InferOutput<typeof part>;

const record = storedRecord(
  'workings:exam',
  { name: 'your mock exam', version: EXAM_FORMAT, schema },
  { format: EXAM_FORMAT },
);

export const useExam = (): Exam | undefined => record.useValue().exam;

const change = (edit: (current: Exam) => Exam | undefined): void =>
  record.update((stored) => ({ ...stored, exam: stored.exam && edit(stored.exam) }));

const shuffled = <Item>(items: readonly Item[]): Item[] =>
  items
    .map((item) => ({ item, key: Math.random() }))
    .toSorted((a, b) => a.key - b.key)
    .map(({ item }) => item);

/** Every chosen topic has a question before any has two. */
export async function startExam(
  topics: readonly Topic[],
  count: number,
  minutes: number,
): Promise<void> {
  const order = shuffled(topics);
  const questions = Array.from(
    { length: count },
    (_, at) => order[at % order.length] ?? 'losses',
  ).map(async (topic) => {
    const methods = shuffled(catalogue.filter((method) => method.topic === topic));
    // A topic with few methods sets several questions of one.
    const problems = await Promise.all(
      Array.from({ length: PARTS_IN_A_QUESTION }, (_, at) =>
        ask((api) => api.generate(methods[at % methods.length]?.id ?? '', freshSeed())),
      ),
    );
    return { topic, parts: problems.map((problem) => ({ problem, texts: {} })) };
  });
  const set = await Promise.all(questions);
  record.update((stored) => ({
    ...stored,
    exam: { questions: set, deadline: Date.now() + minutes * MINUTE },
  }));
}

export function answer(question: number, position: number, name: string, text: string): void {
  change((current) => {
    const asked = current.questions[question];
    const old = asked?.parts[position];
    if (!asked || !old || current.handedIn) return current;
    const parts = asked.parts.with(position, { ...old, texts: { ...old.texts, [name]: text } });
    return { ...current, questions: current.questions.with(question, { ...asked, parts }) };
  });
}

export const handIn = (): void =>
  change((current) => ({ ...current, handedIn: current.handedIn ?? Date.now() }));

export const discardExam = (): void => change(() => undefined);

/** True for one caller only, though the marks may be shown many times and in several tabs. */
export function claimRecording(): boolean {
  let first = false;
  change((current) => {
    first = !current.recorded;
    return { ...current, recorded: true };
  });
  return first;
}

export const partLetter = (position: number): string => `(${String.fromCharCode(97 + position)})`;
