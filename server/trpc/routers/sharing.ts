import { termInput } from '@/server/services/access';
import { draftInput } from '@/server/services/drafts/open-draft';
import {
  borrowInput,
  borrowRooms,
  unlinkInput,
  unlinkRoom,
} from '@/server/services/sharing/borrow-rooms';
import { getSharing } from '@/server/services/sharing/get-sharing';
import { getStanding } from '@/server/services/sharing/get-standing';
import { holdDraft, releaseHold } from '@/server/services/sharing/hold-draft';
import { endLoan, endLoanInput, lendInput, lendRooms } from '@/server/services/sharing/lend-rooms';
import { listClashes, planVersionRepair } from '@/server/services/sharing/list-clashes';
import { versionInput } from '@/server/services/versions/open-version';
import { procedure, router, via } from '../procedure';

export const sharingRouter = router({
  standing: procedure.input(termInput).query(via(getStanding)),
  get: procedure.input(termInput).query(via(getSharing)),
  clashes: procedure.input(termInput).query(via(listClashes)),
  repair: procedure.input(versionInput).query(via(planVersionRepair)),
  lend: procedure.input(lendInput).mutation(via(lendRooms)),
  endLoan: procedure.input(endLoanInput).mutation(via(endLoan)),
  borrow: procedure.input(borrowInput).mutation(via(borrowRooms)),
  unlink: procedure.input(unlinkInput).mutation(via(unlinkRoom)),
  hold: procedure.input(draftInput).mutation(via(holdDraft)),
  release: procedure.input(termInput).mutation(via(releaseHold)),
});
