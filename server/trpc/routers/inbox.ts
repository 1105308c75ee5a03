import { router } from '../procedure';

export const inboxRouter = router({});
