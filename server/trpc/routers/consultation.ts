import { termInput } from '@/server/services/access';
import {
  planForObjection,
  planInput,
  priceObjections,
} from '@/server/services/consultation/advise-on-objections';
import { agree } from '@/server/services/consultation/agree';
import {
  applyInput,
  applyObjection,
  replyInput,
  replyToObjection,
} from '@/server/services/consultation/answer-objection';
import { getOverview, getSayOnVersion } from '@/server/services/consultation/get-overview';
import { getStatus } from '@/server/services/consultation/get-status';
import { getWeek } from '@/server/services/consultation/get-week';
import { objectionInput } from '@/server/services/consultation/list-objections';
import { object, objectInput, withdrawObjection } from '@/server/services/consultation/object';
import { answerInput, weekInput } from '@/server/services/consultation/open-week';
import {
  closeConsultation,
  putDraft,
  putDraftInput,
} from '@/server/services/consultation/show-draft';
import { takeUp, takeUpInput } from '@/server/services/consultation/take-up';
import { draftInput } from '@/server/services/drafts/open-draft';
import { versionInput } from '@/server/services/versions/open-version';
import { procedure, router, via } from '../procedure';

export const consultationRouter = router({
  status: procedure.input(termInput).query(via(getStatus)),
  overview: procedure.input(termInput).query(via(getOverview)),
  onVersion: procedure.input(versionInput).query(via(getSayOnVersion)),
  put: procedure.input(putDraftInput).mutation(via(putDraft)),
  close: procedure.input(termInput).mutation(via(closeConsultation)),
  week: procedure.input(weekInput).query(via(getWeek)),
  agree: procedure.input(answerInput).mutation(via(agree)),
  object: procedure.input(objectInput).mutation(via(object)),
  withdraw: procedure.input(objectionInput).mutation(via(withdrawObjection)),
  takeUp: procedure.input(takeUpInput).mutation(via(takeUp)),
  inDraft: procedure.input(draftInput).query(via(priceObjections)),
  plan: procedure.input(planInput).query(via(planForObjection)),
  meet: procedure.input(applyInput).mutation(via(applyObjection)),
  reply: procedure.input(replyInput).mutation(via(replyToObjection)),
});
