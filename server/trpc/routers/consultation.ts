import { router } from '../procedure';

export const consultationRouter = router({});
