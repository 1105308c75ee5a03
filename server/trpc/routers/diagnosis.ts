import {
  applyRelaxation,
  applyRelaxationInput,
} from '@/server/services/diagnosis/apply-relaxation';
import { listReasons, reasonsInput } from '@/server/services/diagnosis/list-reasons';
import { diagnoseTerm } from '@/server/services/diagnosis/diagnose-term';
import { markVacancies, markVacanciesInput } from '@/server/services/diagnosis/mark-vacancies';
import { caseInput } from '@/server/services/diagnosis/open-case';
import { procedure, router, via } from '../procedure';

export const diagnosisRouter = router({
  reasons: procedure.input(reasonsInput).query(via(listReasons)),
  get: procedure.input(caseInput).query(via(diagnoseTerm)),
  relax: procedure.input(applyRelaxationInput).mutation(via(applyRelaxation)),
  markVacancies: procedure.input(markVacanciesInput).mutation(via(markVacancies)),
});
