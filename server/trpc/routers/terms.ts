import { departmentInput, termInput } from '@/server/services/access';
import { listDeletions } from '@/server/services/deletions/list-deletions';
import { restoreDeletion, restoreInput } from '@/server/services/deletions/restore-deletion';
import { copyTerm, copyTermInput, previewCopy } from '@/server/services/terms/copy-term';
import { createTerm, createTermInput } from '@/server/services/terms/create-term';
import { deleteTerm, termInUse } from '@/server/services/terms/delete-term';
import { findMisfit } from '@/server/services/terms/find-misfit';
import { getTerm } from '@/server/services/terms/get-term';
import { importTerm, importTermInput } from '@/server/services/terms/import-term';
import { listTerms } from '@/server/services/terms/list-terms';
import { openExample, openExampleInput } from '@/server/services/terms/open-example';
import { termProgress } from '@/server/services/terms/term-progress';
import { procedure, router, via } from '../procedure';

export const termsRouter = router({
  list: procedure.input(departmentInput).query(via(listTerms)),
  get: procedure.input(termInput).query(via(getTerm)),
  misfit: procedure.input(termInput).query(via(findMisfit)),
  progress: procedure.input(termInput).query(via(termProgress)),
  create: procedure.input(createTermInput).mutation(via(createTerm)),
  previewCopy: procedure.input(termInput).query(via(previewCopy)),
  copy: procedure.input(copyTermInput).mutation(via(copyTerm)),
  import: procedure.input(importTermInput).mutation(via(importTerm)),
  openExample: procedure.input(openExampleInput).mutation(via(openExample)),
  inUse: procedure.input(termInput).query(via(termInUse)),
  deletions: procedure.input(departmentInput).query(via(listDeletions)),
  restore: procedure.input(restoreInput).mutation(via(restoreDeletion)),
  delete: procedure.input(termInput).mutation(via(deleteTerm)),
});
