import { termInput } from '@/server/services/access';
import { getRun, runInput } from '@/server/services/runs/get-run';
import { listAlternatives } from '@/server/services/runs/list-alternatives';
import { listRuns } from '@/server/services/runs/list-runs';
import { startRun, startRunInput } from '@/server/services/runs/start-run';
import { stopRun } from '@/server/services/runs/stop-run';
import { procedure, router, via } from '../procedure';

export const runsRouter = router({
  list: procedure.input(termInput).query(via(listRuns)),
  get: procedure.input(runInput).query(via(getRun)),
  alternatives: procedure.input(runInput).query(via(listAlternatives)),
  start: procedure.input(startRunInput).mutation(via(startRun)),
  stop: procedure.input(runInput).mutation(via(stopRun)),
});
