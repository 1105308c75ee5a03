import { departmentInput, termInput } from '@/server/services/access';
import { deleteTerm } from '@/server/services/terms/delete-term';
import { getTerm } from '@/server/services/terms/get-term';
import { importTerm, importTermInput } from '@/server/services/terms/import-term';
import { listTerms } from '@/server/services/terms/list-terms';
import { openExample } from '@/server/services/terms/open-example';
import { procedure, router, via } from '../procedure';

export const termsRouter = router({
  list: procedure.input(departmentInput).query(via(listTerms)),
  get: procedure.input(termInput).query(via(getTerm)),
  import: procedure.input(importTermInput).mutation(via(importTerm)),
  openExample: procedure.input(departmentInput).mutation(via(openExample)),
  delete: procedure.input(termInput).mutation(via(deleteTerm)),
});
