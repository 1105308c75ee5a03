import { termInput } from '@/server/services/access';
import { deleteItem, deleteItemInput } from '@/server/services/setup/delete-item';
import { getSetup } from '@/server/services/setup/get-setup';
import { saveClass, saveClassInput } from '@/server/services/setup/save-class';
import {
  saveDetails,
  saveDetailsInput,
  saveScoring,
  saveScoringInput,
} from '@/server/services/terms/save-details';
import { saveItems, saveItemsInput } from '@/server/services/setup/save-items';
import { saveRows, saveRowsInput } from '@/server/services/setup/save-rows';
import { procedure, router, savingProcedure, via, viaSaving } from '../procedure';

export const setupRouter = router({
  get: procedure.input(termInput).query(via(getSetup)),
  saveDetails: savingProcedure.input(saveDetailsInput).mutation(viaSaving(saveDetails)),
  saveScoring: savingProcedure.input(saveScoringInput).mutation(viaSaving(saveScoring)),
  saveItems: savingProcedure.input(saveItemsInput).mutation(viaSaving(saveItems)),
  saveClass: savingProcedure.input(saveClassInput).mutation(viaSaving(saveClass)),
  saveRows: savingProcedure.input(saveRowsInput).mutation(viaSaving(saveRows)),
  deleteItem: procedure.input(deleteItemInput).mutation(via(deleteItem)),
});
