import { departmentInput } from '@/server/services/access';
import {
  experimentResults,
  exportExperiment,
} from '@/server/services/experiments/experiment-results';
import {
  deleteExperiment,
  experimentInput,
  listExperiments,
  stopExperiment,
} from '@/server/services/experiments/manage-experiments';
import {
  startExperiment,
  startExperimentInput,
} from '@/server/services/experiments/start-experiment';
import { procedure, router, via } from '../procedure';

export const experimentsRouter = router({
  list: procedure.input(departmentInput).query(via(listExperiments)),
  results: procedure.input(experimentInput).query(via(experimentResults)),
  export: procedure.input(experimentInput).query(via(exportExperiment)),
  start: procedure.input(startExperimentInput).mutation(via(startExperiment)),
  stop: procedure.input(experimentInput).mutation(via(stopExperiment)),
  delete: procedure.input(experimentInput).mutation(via(deleteExperiment)),
});
