import { termInput } from '@/server/services/access';
import {
  adviseOnClass,
  adviseOnEdit,
  adviseOnGroup,
  adviseOnLesson,
  askWhyNot,
  classOptionsInput,
  groupOptionsInput,
  lessonOptionsInput,
  planRepair,
  suggestChains,
  suggestInput,
  tryEditInput,
  whyNotInput,
} from '@/server/services/drafts/advise';
import { announcePresence, presenceInput } from '@/server/services/drafts/announce-presence';
import { createDraft, createDraftInput } from '@/server/services/drafts/create-draft';
import { editDraft, editDraftInput } from '@/server/services/drafts/edit-draft';
import { compareDrafts, compareDraftsInput, getDraft } from '@/server/services/drafts/get-draft';
import { listDrafts } from '@/server/services/drafts/list-drafts';
import {
  acknowledgeRescore,
  deleteDraft,
  renameDraft,
  renameDraftInput,
} from '@/server/services/drafts/manage-draft';
import { draftInput } from '@/server/services/drafts/open-draft';
import { reverseEdit, reverseEditInput } from '@/server/services/drafts/reverse-edit';
import { procedure, router, via } from '../procedure';

export const draftsRouter = router({
  list: procedure.input(termInput).query(via(listDrafts)),
  create: procedure.input(createDraftInput).mutation(via(createDraft)),
  rename: procedure.input(renameDraftInput).mutation(via(renameDraft)),
  delete: procedure.input(draftInput).mutation(via(deleteDraft)),
  acknowledgeRescore: procedure.input(draftInput).mutation(via(acknowledgeRescore)),
  get: procedure.input(draftInput).query(via(getDraft)),
  compare: procedure.input(compareDraftsInput).query(via(compareDrafts)),
  lessonOptions: procedure.input(lessonOptionsInput).query(via(adviseOnLesson)),
  classOptions: procedure.input(classOptionsInput).query(via(adviseOnClass)),
  groupOptions: procedure.input(groupOptionsInput).query(via(adviseOnGroup)),
  tryEdit: procedure.input(tryEditInput).query(via(adviseOnEdit)),
  suggest: procedure.input(suggestInput).query(via(suggestChains)),
  whyNot: procedure.input(whyNotInput).query(via(askWhyNot)),
  repair: procedure.input(draftInput).query(via(planRepair)),
  edit: procedure.input(editDraftInput).mutation(via(editDraft)),
  reverse: procedure.input(reverseEditInput).mutation(via(reverseEdit)),
  present: procedure.input(presenceInput).mutation(via(announcePresence)),
});
