import { router } from '../procedure';

export const requestsRouter = router({});
