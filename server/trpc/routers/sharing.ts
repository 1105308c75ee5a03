import { router } from '../procedure';

export const sharingRouter = router({});
