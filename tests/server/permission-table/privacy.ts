import { SIGNED_IN } from './scene';

export default {
  'privacy.download': [SIGNED_IN, () => undefined],
  'privacy.previewErasure': [[], () => ({ email: 'beto@example.edu' })],
  'privacy.erase': [[], () => ({ email: 'beto@example.edu' })],
};
