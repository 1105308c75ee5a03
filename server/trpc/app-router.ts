import { accountsRouter } from './routers/accounts';
import { departmentsRouter } from './routers/departments';
import { runsRouter } from './routers/runs';
import { termsRouter } from './routers/terms';
import { router } from './procedure';

export const appRouter = router({
  accounts: accountsRouter,
  departments: departmentsRouter,
  terms: termsRouter,
  runs: runsRouter,
});

export type AppRouter = typeof appRouter;
