import { requireActor } from '@/server/services/access';
import {
  acceptInvitation,
  acceptInvitationInput,
} from '@/server/services/accounts/accept-invitation';
import {
  contestAddress,
  listContests,
  settleContest,
  settleContestInput,
} from '@/server/services/accounts/contests';
import { describeAddress } from '@/server/services/accounts/describe-address';
import { describeLink } from '@/server/services/accounts/describe-link';
import { createFirstAccount, firstAccountInput } from '@/server/services/accounts/first-account';
import { linkInput } from '@/server/services/accounts/links';
import {
  changePassword,
  changePasswordInput,
  requestPasswordReset,
  requestResetInput,
  resetPassword,
  resetPasswordInput,
} from '@/server/services/accounts/passwords';
import { profileInput, updateProfile } from '@/server/services/accounts/update-profile';
import { procedure, router, via } from '../procedure';

export const accountsRouter = router({
  me: procedure.query(via(requireActor)),
  describeLink: procedure.input(linkInput).query(via(describeLink)),
  createFirst: procedure.input(firstAccountInput).mutation(via(createFirstAccount)),
  acceptInvitation: procedure.input(acceptInvitationInput).mutation(via(acceptInvitation)),
  requestPasswordReset: procedure.input(requestResetInput).mutation(via(requestPasswordReset)),
  resetPassword: procedure.input(resetPasswordInput).mutation(via(resetPassword)),
  changePassword: procedure.input(changePasswordInput).mutation(via(changePassword)),
  updateProfile: procedure.input(profileInput).mutation(via(updateProfile)),
  address: procedure.query(via(describeAddress)),
  contestAddress: procedure.input(linkInput).mutation(via(contestAddress)),
  contests: procedure.query(via(listContests)),
  settleContest: procedure.input(settleContestInput).mutation(via(settleContest)),
});
