import { admin, COORDINATOR, department, spareTerm, term } from './scene';

let sides;

async function dated({ termId }) {
  const { name, week, studentSets } = await admin.setup.get.query({ termId });
  const details = { name, startsOn: '2031-03-03', endsOn: '2031-07-01' };
  await admin.setup.saveDetails.mutate({ termId, details, week });
  const slots = week.days.map(({ id }) => ({ day: id, period: week.periods[0].id }));
  const wish = {
    subject: 'Calculus',
    hours: 2,
    seats: 30,
    studentSetIds: [studentSets[0].id],
    slots,
  };
  return { termId, wish };
}

/** A term here, and one in a third department, of which none of the callers is a member. */
async function bothSides() {
  if (sides) return sides;
  const third = await admin.departments.create.mutate({ name: 'Mathematics', timeZone: 'UTC' });
  return (sides = {
    ours: { ...department, ...(await dated(await spareTerm())) },
    theirs: { ...third, ...(await dated(await admin.terms.openExample.mutate(third))) },
  });
}

const asking = ({ termId, wish }, host) => ({ termId, wish, hostId: host.departmentId });
const answerOf = ({ departmentId, termId, wish }) => ({
  departmentId,
  wish,
  slots: wish.slots,
  venue: { termId },
  comment: 'No professor',
  revision: 1,
});

async function received() {
  const { ours, theirs } = await bothSides();
  return { ...answerOf(ours), ...(await admin.requests.ask.mutate(asking(theirs, ours))) };
}

async function sent() {
  const { ours, theirs } = await bothSides();
  return { ...answerOf(ours), ...(await admin.requests.ask.mutate(asking(ours, theirs))) };
}

export default {
  'requests.overview': [COORDINATOR, () => department],
  'requests.list': [COORDINATOR, () => department],
  'requests.choices': [COORDINATOR, () => term],
  'requests.ask': [COORDINATOR, () => bothSides().then(({ ours, theirs }) => asking(ours, theirs))],
  'requests.change': [COORDINATOR, sent],
  'requests.withdraw': [COORDINATOR, sent],
  'requests.agree': [
    COORDINATOR,
    async () => {
      const input = await sent();
      await admin.requests.offer.mutate({ ...input, ...answerOf(sides.theirs) });
      return { ...input, revision: 2 };
    },
  ],
  'requests.accept': [COORDINATOR, received],
  'requests.offer': [COORDINATOR, received],
  'requests.decline': [COORDINATOR, received],
  'requests.accept of its own request': [[], sent],
  'requests.withdraw of what it was asked': [[], received],
};
