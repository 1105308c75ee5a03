import { expect, test, vi } from 'vitest';
import { appRouter } from '@/server/trpc/app-router';
import { refusalOf, Visitor } from '../support/client';
import {
  admin,
  ANYONE,
  callers,
  department,
  people,
  SIGNED_IN,
  submitted,
  TABLE,
  term,
} from './permission-table';
import { ADDRESSES } from './permission-table/integration';

const PROCEDURES = appRouter._def.procedures;
const DENIALS = ['refusals.signedOut', 'refusals.forbidden', 'refusals.notFound'];

function call(caller, row, input) {
  const [path] = row.split(' ');
  const [group, name] = path.split('.');
  return refusalOf(
    caller.api[group][name][PROCEDURES[path]._def.type === 'query' ? 'query' : 'mutate'](input),
  );
}

test('every procedure has a row', () => {
  expect(new Set(Object.keys(TABLE).map((row) => row.split(' ')[0]))).toEqual(
    new Set(Object.keys(PROCEDURES)),
  );
});

test.each(Object.entries(TABLE))('%s', async (row, [allowed, makeInput, expected = 'done']) => {
  const outcomes = {};
  let input = await makeInput();
  for (const [who, caller] of Object.entries(callers)) {
    const refusal = await call(caller, row, input);
    outcomes[who] =
      refusal === null
        ? 'done'
        : DENIALS.includes(refusal.sentence.key)
          ? 'denied'
          : refusal.sentence.key;
    if (refusal === null && who !== 'coordinator') input = await makeInput();
  }
  expect(outcomes).toEqual(
    Object.fromEntries(ANYONE.map((who) => [who, allowed.includes(who) ? expected : 'denied'])),
  );
});

test('every address for other systems has a row, and opens only as it says', async () => {
  const { paths } = await (await callers.nobody.fetch('/api/v1/openapi.json')).json();
  expect(Object.keys(ADDRESSES)).toEqual(['/openapi.json', ...Object.keys(paths)]);
  const tokenFor = (departmentId) =>
    admin.integration.createToken.mutate({ departmentId, name: 'SIGAA' });
  const holderOf = ({ token }) =>
    new Visitor(callers.nobody.url, { authorization: `Bearer ${token}` });
  const revoked = await tokenFor(department.departmentId);
  await admin.integration.revokeToken.mutate({ ...department, ...revoked });
  const readers = {
    ...callers,
    token: holderOf(await tokenFor(department.departmentId)),
    'other token': holderOf(await tokenFor(people.outsider.departmentId)),
    'revoked token': holderOf(revoked),
  };
  for (const [address, allowed] of Object.entries(ADDRESSES))
    for (const [who, reader] of Object.entries(readers)) {
      const { status } = await reader.fetch(`/api/v1${address.replace('{termId}', term.termId)}`);
      const denial = who === 'other token' ? 404 : 401;
      expect([address, who, status]).toEqual([address, who, allowed.includes(who) ? 200 : denial]);
    }
});

test("naming one's own term does not reach another department's runs, drafts, versions or people", async () => {
  const { outsider } = people;
  const own = await outsider.api.terms.openExample.mutate({ departmentId: outsider.departmentId });
  const foreign = Object.entries(TABLE).filter(
    ([row]) => !/^(accounts|terms|setup|rules|answers)\./.test(row),
  );
  let tried = 0;
  await admin.people.invite.mutate(TABLE['people.invite'][1]());
  for (const [row, [, makeInput]] of foreign) {
    const input = (await makeInput()) ?? {};
    if (
      ![
        'runId',
        'draftId',
        'versionId',
        'source',
        'userId',
        'invitationId',
        'strategyId',
        'experimentId',
        'tokenId',
        'requestId',
        'termIds',
      ].some((key) => key in input)
    )
      continue;
    tried++;
    expect([
      row,
      (await call(outsider, row, { ...input, ...own, departmentId: outsider.departmentId }))?.code,
    ]).toEqual([row, 'NOT_FOUND']);
  }
  expect(tried).toBeGreaterThan(15);
});

test('sockets carry news only to the roles and the department that it concerns', async () => {
  await expect(callers.nobody.listen()).rejects.toThrow('signed-out');
  const heard = {};
  for (const who of SIGNED_IN) heard[who] = await callers[who].listen();
  await admin.answers.save.mutate({ ...term, professorId: 'professor-2', note: 'Private' });
  await submitted();
  await admin.answers.setCollection.mutate({ ...term, collection: 'closed' });
  await people.outsider.api.terms.create.mutate({
    departmentId: people.outsider.departmentId,
    name: 'Theirs',
  });
  const topics = (who) =>
    new Set(
      heard[who].news
        .filter(
          ({ topic, departmentId }) =>
            departmentId === department.departmentId && !['runs', 'experiments'].includes(topic),
        )
        .map(({ topic }) => topic),
    );
  await vi.waitFor(() =>
    expect(SIGNED_IN.every((who) => heard[who].news.some(({ topic }) => topic === 'terms'))).toBe(
      true,
    ),
  );
  expect(SIGNED_IN.map(topics)).toEqual([
    new Set(['terms']),
    new Set(['answers', 'drafts', 'reviews', 'terms']),
    new Set(['reviews', 'terms']),
    new Set(),
  ]);
  for (const { socket } of Object.values(heard)) socket.close();
});

test('pages of another site can neither post nor open a socket', async () => {
  const origin = 'http://elsewhere.example';
  const response = await people.admin.fetch('/api/trpc/terms.delete', {
    method: 'POST',
    headers: { origin, 'content-type': 'application/json' },
    body: JSON.stringify({ json: term }),
  });
  expect(response.status).toBe(403);
  await expect(people.admin.listen({ origin })).rejects.toThrow();
});
