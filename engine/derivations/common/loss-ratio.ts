import { number } from '../../inputs';
import { tex } from '../../working';

export const lossRatioField = number({
  label: 'Expected loss ratio',
  symbol: tex`\mathrm{ELR}`,
  above: 0,
  below: 10,
  advice: 'Type it as 0.75 or 75%.',
});
