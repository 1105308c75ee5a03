import { termInput } from '@/server/services/access';
import { answersOverview } from '@/server/services/answers/answers-overview';
import { getForm } from '@/server/services/answers/get-form';
import { sheetInput } from '@/server/services/answers/open-sheet';
import {
  saveAnswers,
  saveAnswersInput,
  submitAnswers,
} from '@/server/services/answers/save-answers';
import { sendReminders } from '@/server/services/answers/send-reminders';
import { setCollection, setCollectionInput } from '@/server/services/answers/set-collection';
import { procedure, router, via } from '../procedure';

export const answersRouter = router({
  form: procedure.input(sheetInput).query(via(getForm)),
  overview: procedure.input(termInput).query(via(answersOverview)),
  save: procedure.input(saveAnswersInput).mutation(via(saveAnswers)),
  submit: procedure.input(sheetInput).mutation(via(submitAnswers)),
  setCollection: procedure.input(setCollectionInput).mutation(via(setCollection)),
  remind: procedure.input(termInput).mutation(via(sendReminders)),
});
