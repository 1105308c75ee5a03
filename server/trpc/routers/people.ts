import { departmentInput } from '@/server/services/access';
import { listLetters } from '@/server/services/mail/list-letters';
import { copyInstead, lettersInput, sendAgain } from '@/server/services/mail/redeliver';
import {
  invite,
  inviteInput,
  revokeInvitation,
  revokeInvitationInput,
} from '@/server/services/people/invite';
import { listPeople } from '@/server/services/people/list-people';
import { sendPasswordReset } from '@/server/services/people/send-password-reset';
import { memberInput, setRoles, setRolesInput } from '@/server/services/people/set-roles';
import { procedure, router, via } from '../procedure';

export const peopleRouter = router({
  list: procedure.input(departmentInput).query(via(listPeople)),
  invite: procedure.input(inviteInput).mutation(via(invite)),
  revokeInvitation: procedure.input(revokeInvitationInput).mutation(via(revokeInvitation)),
  setRoles: procedure.input(setRolesInput).mutation(via(setRoles)),
  sendPasswordReset: procedure.input(memberInput).mutation(via(sendPasswordReset)),
  outbox: procedure.input(departmentInput).query(via(listLetters)),
  sendAgain: procedure.input(lettersInput).mutation(via(sendAgain)),
  copyInstead: procedure.input(lettersInput).mutation(via(copyInstead)),
});
