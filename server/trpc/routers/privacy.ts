import { downloadOwnData } from '@/server/services/privacy/download-data';
import { erasePerson, personInput, previewErasure } from '@/server/services/privacy/erase-person';
import { procedure, router, via } from '../procedure';

export const privacyRouter = router({
  download: procedure.query(via(downloadOwnData)),
  // A mutation, so that the address is not in a URL, nor therefore in a proxy's log.
  previewErasure: procedure.input(personInput).mutation(via(previewErasure)),
  erase: procedure.input(personInput).mutation(via(erasePerson)),
});
