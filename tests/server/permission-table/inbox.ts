import { COORDINATOR, SIGNED_IN, term } from './scene';

export default {
  'inbox.list': [SIGNED_IN, () => ({})],
  'inbox.unread': [SIGNED_IN, () => undefined],
  'inbox.markRead': [SIGNED_IN, () => ({ ids: [1] })],
  'inbox.mailChoices': [SIGNED_IN, () => undefined],
  'inbox.setMailChoices': [SIGNED_IN, () => ({ wantsMail: true })],
  'terms.misfit': [COORDINATOR, () => term],
};
