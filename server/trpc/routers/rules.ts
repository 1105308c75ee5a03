import { termInput } from '@/server/services/access';
import { addPreset, addPresetInput } from '@/server/services/rules/add-preset';
import { listMissing } from '@/server/services/rules/list-missing';
import { listRules } from '@/server/services/rules/list-rules';
import {
  deleteRule,
  deleteRuleInput,
  saveRule,
  saveRuleInput,
} from '@/server/services/rules/save-rule';
import { procedure, router, savingProcedure, via, viaSaving } from '../procedure';

export const rulesRouter = router({
  list: procedure.input(termInput).query(via(listRules)),
  save: savingProcedure.input(saveRuleInput).mutation(viaSaving(saveRule)),
  delete: procedure.input(deleteRuleInput).mutation(via(deleteRule)),
  missing: procedure.input(termInput).query(via(listMissing)),
  addPreset: procedure.input(addPresetInput).mutation(via(addPreset)),
});
