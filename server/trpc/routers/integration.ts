import { departmentInput } from '@/server/services/access';
import {
  createToken,
  createTokenInput,
  listTokens,
  revokeToken,
  revokeTokenInput,
} from '@/server/services/integration/access-tokens';
import { procedure, router, via } from '../procedure';

export const integrationRouter = router({
  tokens: procedure.input(departmentInput).query(via(listTokens)),
  createToken: procedure.input(createTokenInput).mutation(via(createToken)),
  revokeToken: procedure.input(revokeTokenInput).mutation(via(revokeToken)),
});
