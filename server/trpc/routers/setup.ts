import { termInput } from '@/server/services/access';
import { deleteItem, deleteItemInput } from '@/server/services/setup/delete-item';
import { getSetup } from '@/server/services/setup/get-setup';
import { saveClass, saveClassInput } from '@/server/services/setup/save-class';
import {
  saveDetails,
  saveDetailsInput,
  saveScoring,
  saveScoringInput,
} from '@/server/services/setup/save-details';
import { saveItems, saveItemsInput } from '@/server/services/setup/save-items';
import { procedure, router, via } from '../procedure';

export const setupRouter = router({
  get: procedure.input(termInput).query(via(getSetup)),
  saveDetails: procedure.input(saveDetailsInput).mutation(via(saveDetails)),
  saveScoring: procedure.input(saveScoringInput).mutation(via(saveScoring)),
  saveItems: procedure.input(saveItemsInput).mutation(via(saveItems)),
  saveClass: procedure.input(saveClassInput).mutation(via(saveClass)),
  deleteItem: procedure.input(deleteItemInput).mutation(via(deleteItem)),
});
