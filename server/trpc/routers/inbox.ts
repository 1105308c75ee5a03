import {
  getMailChoices,
  mailChoicesInput,
  setMailChoices,
} from '@/server/services/inbox/mail-choices';
import {
  countUnread,
  listInput,
  listMessages,
  markRead,
  markReadInput,
} from '@/server/services/inbox/read-inbox';
import { procedure, router, via } from '../procedure';

export const inboxRouter = router({
  list: procedure.input(listInput).query(via(listMessages)),
  unread: procedure.query(via(countUnread)),
  markRead: procedure.input(markReadInput).mutation(via(markRead)),
  mailChoices: procedure.query(via(getMailChoices)),
  setMailChoices: procedure.input(mailChoicesInput).mutation(via(setMailChoices)),
});
