/** Every method, found by its folder. Importing this loads them all; `on-demand.ts` loads one at a time. */
import type { Listing, Method } from '../method/method';
import type { MethodMap, Practice, PractisedMethod } from '../method/question';
import { TOPICS } from '../method/topics';
import { refuse } from '../text/input-error';
import { CALLABLE } from '../method/callable';

const methods = import.meta.glob<Method>('../topics/*/*/method.ts', {
  eager: true,
  import: 'default',
});
const practices = import.meta.glob<Practice>('../topics/*/*/questions.ts', {
  eager: true,
  import: 'practice',
});

function withPractice([file, method]: readonly [string, Method]): PractisedMethod {
  const practice = practices[file.replace(/method\.ts$/, 'questions.ts')];
  if (!practice) throw new Error(`${file} has no questions.ts beside it`);
  return { ...method, practice };
}

const topicOf = ({ description }: Method): number => Object.keys(TOPICS).indexOf(description.topic);

/** In the order of the syllabus. */
export const METHODS: readonly PractisedMethod[] = Object.entries(methods)
  .map(withPractice)
  .sort((a, b) => topicOf(a) - topicOf(b) || a.description.position - b.description.position);

export const METHODS_BY_ID: MethodMap = new Map(
  METHODS.map((method) => [method.description.id, method]),
);

for (const [id, method] of METHODS_BY_ID) CALLABLE.set(id, method);

export const findMethod = (id: string): PractisedMethod | undefined => METHODS_BY_ID.get(id);

export function methodCalled(id: string): PractisedMethod {
  const ids = () => [...METHODS_BY_ID.keys()].join(', ');
  return (
    findMethod(id) ??
    refuse('method', `There is no method called “${id}”. Choose one of: ${ids()}.`)
  );
}

export const CATALOGUE: readonly Listing[] = METHODS.map(({ description }) => {
  const { id, title, topic, summary, keywords } = description;
  return { id, title, topic, summary, keywords };
});
