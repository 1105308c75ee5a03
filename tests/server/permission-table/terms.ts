import { COORDINATOR, term } from './scene';

export default {
  'terms.previewCopy': [COORDINATOR, () => term],
};
