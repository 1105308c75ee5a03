import { termInput } from '@/server/services/access';
import { getPublic, getPublished, publishedInput } from '@/server/services/versions/get-published';
import { getVersion } from '@/server/services/versions/get-version';
import { listVersions } from '@/server/services/versions/list-versions';
import { versionInput } from '@/server/services/versions/open-version';
import {
  publishVersion,
  setPublic,
  setPublicInput,
} from '@/server/services/versions/publish-version';
import { reviewInput, reviewVersion } from '@/server/services/versions/review-version';
import { submitDraft, submitDraftInput } from '@/server/services/versions/submit-draft';
import { procedure, router, via } from '../procedure';

export const versionsRouter = router({
  list: procedure.input(termInput).query(via(listVersions)),
  get: procedure.input(versionInput).query(via(getVersion)),
  published: procedure.input(publishedInput).query(via(getPublished)),
  public: procedure.input(publishedInput).query(via(getPublic)),
  submit: procedure.input(submitDraftInput).mutation(via(submitDraft)),
  review: procedure.input(reviewInput).mutation(via(reviewVersion)),
  publish: procedure.input(versionInput).mutation(via(publishVersion)),
  setPublic: procedure.input(setPublicInput).mutation(via(setPublic)),
});
