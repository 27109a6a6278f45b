/** The distribution of one class of risks, which may be of claim sizes or of claim counts. */
import { COUNT_VARIANTS } from '../../../derivations/models/frequency-input';
import { SEVERITY_VARIANTS } from '../../../derivations/models/severity-input';
import type { Distribution } from '../../../distributions';
import { variants, type Variant } from '../../../inputs';
import type { Work } from '../../../working';

type Writer<Model> = (work: Work) => Model;

const adapted = <Model>(
  all: readonly Variant<Writer<Model>>[],
  adapt: (model: Model) => Distribution,
) =>
  all.map((each): Variant<Writer<Distribution>> => ({
    ...each,
    build(values, place, subscript) {
      const write = each.build(values, place, subscript);
      return (work) => adapt(write(work));
    },
  }));

export const CLASS_DISTRIBUTIONS = variants('family', 'Family', [
  ...adapted(COUNT_VARIANTS, ({ frequency }) => frequency),
  ...adapted(SEVERITY_VARIANTS, ({ severity }) => severity),
]);
