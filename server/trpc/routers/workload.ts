import { publishedInput } from '@/server/services/versions/get-published';
import { exportWorkload, exportWorkloadInput } from '@/server/services/workload/export-workload';
import { getWorkload } from '@/server/services/workload/get-workload';
import { workloadInput } from '@/server/services/workload/open-source';
import { getOwnWorkload } from '@/server/services/workload/own-workload';
import { procedure, router, via } from '../procedure';

export const workloadRouter = router({
  get: procedure.input(workloadInput).query(via(getWorkload)),
  export: procedure.input(exportWorkloadInput).query(via(exportWorkload)),
  own: procedure.input(publishedInput).query(via(getOwnWorkload)),
});
