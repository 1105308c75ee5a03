import { router } from './procedure';
import { accountsRouter } from './routers/accounts';
import { answersRouter } from './routers/answers';
import { consultationRouter } from './routers/consultation';
import { departmentsRouter } from './routers/departments';
import { diagnosisRouter } from './routers/diagnosis';
import { draftsRouter } from './routers/drafts';
import { experimentsRouter } from './routers/experiments';
import { filesRouter } from './routers/files';
import { inboxRouter } from './routers/inbox';
import { integrationRouter } from './routers/integration';
import { peopleRouter } from './routers/people';
import { privacyRouter } from './routers/privacy';
import { requestsRouter } from './routers/requests';
import { rulesRouter } from './routers/rules';
import { runsRouter } from './routers/runs';
import { setupRouter } from './routers/setup';
import { sharingRouter } from './routers/sharing';
import { strategiesRouter } from './routers/strategies';
import { termsRouter } from './routers/terms';
import { versionsRouter } from './routers/versions';
import { workloadRouter } from './routers/workload';

export const appRouter = router({
  accounts: accountsRouter,
  departments: departmentsRouter,
  people: peopleRouter,
  privacy: privacyRouter,
  terms: termsRouter,
  setup: setupRouter,
  rules: rulesRouter,
  answers: answersRouter,
  runs: runsRouter,
  diagnosis: diagnosisRouter,
  versions: versionsRouter,
  drafts: draftsRouter,
  files: filesRouter,
  workload: workloadRouter,
  strategies: strategiesRouter,
  experiments: experimentsRouter,
  sharing: sharingRouter,
  requests: requestsRouter,
  integration: integrationRouter,
  consultation: consultationRouter,
  inbox: inboxRouter,
});

export type AppRouter = typeof appRouter;
