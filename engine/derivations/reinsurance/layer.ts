import { number } from '../../inputs';

export const layerFields = {
  attachment: number({ label: 'Attachment point', symbol: 'A', atLeast: 0 }),
  limit: number({
    label: 'Limit of the layer',
    symbol: 'M',
    above: 0,
    mayBeInfinite: true,
    hint: 'Its width, above the attachment.',
  }),
};
