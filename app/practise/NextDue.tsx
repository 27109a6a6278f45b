import { useState } from 'react';
import { useStudy } from './progress';
import { dueToday } from './syllabus';

/** A link to the next thing that is due, if there is one. */
export function NextDue({ after }: { readonly after: string }) {
  const [now] = useState(() => new Date());
  const due = dueToday(useStudy(), now).filter(({ id }) => id !== after);
  return due[0] && <a href={due[0].address}>Next due ({due.length} left)</a>;
}
