import { afterAll, beforeAll, expect, test } from 'vitest';
import { horarium } from '../support/cli';
import { founder, PASSWORD, refusalOf, tokenOf, Visitor } from '../support/client';
import { confirmAddress, member } from '../support/department';
import { feasibleDraft, submit } from '../support/drafts';
import { startServer } from '../support/server';

const BOTH = ['coordinator', 'approver'];
let server, cora, aldo, department, term, draft;

beforeAll(async () => {
  server = await startServer();
  cora = await founder(server);
  department = { departmentId: cora.departmentId };
  term = await cora.api.terms.openExample.mutate(department);
  draft = await feasibleDraft(cora, term.termId);
});
afterAll(() => server.dispose());

const refused = async (call) => (await refusalOf(call))?.sentence.key;
const approve = (who, version) =>
  who.api.versions.review.mutate({ ...version, decision: 'approved' });
const setRequired = (who, isRequired) =>
  who.api.departments.setSecondPerson.mutate({ ...department, isRequired });
const isRequired = async () =>
  (await cora.api.departments.secondPerson.query(department)).since !== null;
const setRoles = ({ userId }, roles) =>
  cora.api.people.setRoles.mutate({ ...department, userId, roles });
const vouch = (who, { userId }) => who.api.departments.vouch.mutate({ ...department, userId });
const resetLinkFor = ({ userId }) =>
  cora.api.people.sendPasswordReset.mutate({ ...department, userId });
const trail = async () => (await cora.api.departments.auditTrail.query(department)).entries;

test('a version approved by whoever submitted it says so, whatever they call themselves', async () => {
  const version = await submit(cora, draft);
  await cora.api.accounts.updateProfile.mutate({ name: 'Someone Else', locale: 'en' });
  await approve(cora, version);
  expect((await trail())[0].action.values.own).toBe('true');
  await cora.api.versions.publish.mutate(version);
  await cora.api.versions.setPublic.mutate({ ...term, isPublic: true });
  expect(await cora.api.versions.get.query(version)).toMatchObject({
    selfApproved: true,
    reviews: [{ isOwn: true }],
  });
  expect(await cora.api.versions.list.query(term)).toMatchObject([{ selfApproved: true }]);
  expect((await cora.api.versions.published.query(term)).selfApproved).toBe(true);
  expect(await new Visitor(server.url).api.versions.public.query(term)).not.toHaveProperty(
    'selfApproved',
  );
});

test('one person alone cannot require a second', async () => {
  expect(await refused(setRequired(cora, true))).toBe('refusals.noSecondPerson');
});

test('an approval by someone else, before or after, makes it no self-approval', async () => {
  aldo = await member(cora, department.departmentId, 'Aldo', ['approver']);
  for (const order of [
    [cora, aldo],
    [aldo, cora],
  ]) {
    const version = await submit(cora, draft);
    for (const who of order) await approve(who, version);
    expect((await cora.api.versions.get.query(version)).selfApproved).toBe(false);
  }
});

let double, keptReset;

test('accounts that a coordinator could have made are not enough to switch it on', async () => {
  double = await member(cora, department.departmentId, 'Double', BOTH);
  for (const who of [cora, double])
    expect((await refusalOf(setRequired(who, true))).sentence).toEqual({
      key: 'refusals.secondPersonUnproven',
      values: { names: ['Aldo', 'Double'] },
    });
});

test('taking a proven account over with a copied link undoes the proof', async () => {
  await confirmAddress(server, aldo);
  const { path } = await resetLinkFor(aldo);
  await cora.api.accounts.resetPassword.mutate({ token: tokenOf(path), password: PASSWORD });
  expect(await refused(setRequired(cora, true))).toBe('refusals.secondPersonUnproven');
  await confirmAddress(server, aldo);
});

test('requiring a second person reopens a self-approval, and refuses another', async () => {
  keptReset = await resetLinkFor(aldo);
  const version = await submit(cora, draft);
  await approve(cora, version);
  await setRequired(aldo, true);
  expect(await refused(cora.api.versions.publish.mutate(version))).toBe('refusals.notApproved');
  expect(await refused(approve(cora, version))).toBe('refusals.secondPersonNeeded');
  await approve(aldo, version);
  expect(await cora.api.versions.publish.mutate(version)).toEqual({ number: 2 });
  expect((await cora.api.versions.published.query(term)).selfApproved).toBe(false);
});

test('a coordinator cannot take over the second person’s account, even with a link from before', async () => {
  expect(await refused(resetLinkFor(aldo))).toBe('refusals.resetOfSignatory');
  const used = new Visitor(server.url).api.accounts.resetPassword.mutate({
    token: tokenOf(keptReset.path),
    password: `${PASSWORD}!`,
  });
  expect(await refused(used)).toBe('refusals.deadLink');
});

test('a second address of one’s own is no second person, though it was there first', async () => {
  await vouch(cora, double);
  await vouch(cora, double);
  await setRequired(cora, false);
  await setRequired(cora, false);
  for (const attempt of [
    async () => approve(double, await submit(cora, draft)),
    () => submit(double, draft),
    () => vouch(double, double),
    () => setRequired(double, false),
  ])
    expect(await refused(attempt())).toBe('refusals.notSignatory');
  expect(await isRequired()).toBe(true);
  await setRoles(double, []);
});

test('a request to switch it off can be turned down, and takes two signatories', async () => {
  await setRequired(aldo, true);
  await setRequired(aldo, false);
  expect(await isRequired()).toBe(true);
  await setRequired(cora, false);
  expect(await isRequired()).toBe(false);
  await setRequired(cora, true);
});

test('a newcomer counts once two signatories have vouched', async () => {
  const bia = await member(cora, department.departmentId, 'Bia', ['approver']);
  const version = await submit(cora, draft);
  await vouch(cora, bia);
  await vouch(aldo, bia);
  await approve(bia, version);
  expect(await cora.api.versions.publish.mutate(version)).toEqual({ number: 3 });
  await setRoles(bia, []);
});

test('removing the others does not undo it, and the operator can', async () => {
  await setRequired(aldo, false);
  await setRoles(aldo, []);
  await setRequired(cora, false);
  const version = await submit(cora, draft);
  expect(await refused(approve(cora, version))).toBe('refusals.secondPersonNeeded');

  const { stdout } = horarium(['admin', '--data', server.data, 'lift-second-person', 'computing']);
  expect(stdout).toContain('no longer requires');
  expect((await trail())[0]).toMatchObject({
    userName: null,
    action: { key: 'audit.secondPersonLifted' },
  });
  await approve(cora, version);
  expect((await cora.api.versions.get.query(version)).selfApproved).toBe(true);
});
