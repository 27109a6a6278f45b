import { useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import Attempt from '../practise/Attempt';

export default function CheckMyWork() {
  const problem = useDraft(({ session }) => session?.draft.problem);
  const solved = useOutcome(({ solution }) => solution !== undefined);
  return problem && solved && <Attempt key={problem.method} problem={problem} />;
}
