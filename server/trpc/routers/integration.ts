import { router } from '../procedure';

export const integrationRouter = router({});
