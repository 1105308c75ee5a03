import { requireActor } from '@/server/services/access';
import { describeLink } from '@/server/services/accounts/describe-link';
import { createFirstAccount, firstAccountInput } from '@/server/services/accounts/first-account';
import { linkInput } from '@/server/services/accounts/links';
import { procedure, router, via } from '../procedure';

export const accountsRouter = router({
  me: procedure.query(via(requireActor)),
  describeLink: procedure.input(linkInput).query(via(describeLink)),
  createFirst: procedure.input(firstAccountInput).mutation(via(createFirstAccount)),
});
