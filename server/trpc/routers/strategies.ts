import { departmentInput } from '@/server/services/access';
import {
  deleteStrategy,
  deleteStrategyInput,
  listStrategies,
  readStrategyFile,
  readStrategyFileInput,
  saveStrategy,
  saveStrategyInput,
} from '@/server/services/strategies/strategy-library';
import { procedure, router, via } from '../procedure';

export const strategiesRouter = router({
  list: procedure.input(departmentInput).query(via(listStrategies)),
  save: procedure.input(saveStrategyInput).mutation(via(saveStrategy)),
  delete: procedure.input(deleteStrategyInput).mutation(via(deleteStrategy)),
  readFile: procedure.input(readStrategyFileInput).mutation(via(readStrategyFile)),
});
