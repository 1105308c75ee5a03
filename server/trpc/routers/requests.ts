import { departmentInput, termInput } from '@/server/services/access';
import { accept, acceptInput, agree } from '@/server/services/requests/accept';
import { ask, askInput, change, changeInput } from '@/server/services/requests/ask';
import { decline, withdraw } from '@/server/services/requests/end-request';
import { listRequests } from '@/server/services/requests/list-requests';
import { offer, offerInput } from '@/server/services/requests/offer';
import { stepInput } from '@/server/services/requests/open-request';
import { requestsOverview } from '@/server/services/requests/overview';
import { termChoices } from '@/server/services/requests/term-choices';
import { procedure, router, via } from '../procedure';

export const requestsRouter = router({
  overview: procedure.input(departmentInput).query(via(requestsOverview)),
  list: procedure.input(departmentInput).query(via(listRequests)),
  choices: procedure.input(termInput).query(via(termChoices)),
  ask: procedure.input(askInput).mutation(via(ask)),
  change: procedure.input(changeInput).mutation(via(change)),
  accept: procedure.input(acceptInput).mutation(via(accept)),
  offer: procedure.input(offerInput).mutation(via(offer)),
  agree: procedure.input(stepInput).mutation(via(agree)),
  decline: procedure.input(stepInput).mutation(via(decline)),
  withdraw: procedure.input(stepInput).mutation(via(withdraw)),
});
