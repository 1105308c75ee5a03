import { randomUUID } from 'node:crypto';
import {
  COORDINATOR,
  REVIEWERS,
  admin,
  department,
  people,
  spareDraft,
  spareTerm,
  term,
  version,
} from './scene';

/** A new room in a new term, and what would lend it. */
async function spareRoom(owner, { termId }, departmentId) {
  const name = randomUUID();
  await owner.setup.saveItems.mutate({ termId, list: { collection: 'rooms', items: [{ name }] } });
  const { rooms } = await owner.setup.get.query({ termId });
  return {
    termId,
    roomIds: [rooms.find((room) => room.name === name).id],
    departmentIds: [departmentId],
  };
}

async function lent(owner, loan) {
  await owner.sharing.lend.mutate(loan);
  const { rooms } = await owner.sharing.get.query(loan);
  return rooms.find(({ roomId }) => roomId === loan.roomIds[0]).id;
}

const ourRoom = async () => spareRoom(admin, await spareTerm(), people.outsider.departmentId);

async function theirRoom() {
  const { api, departmentId } = people.outsider;
  const theirs = await api.terms.openExample.mutate({ departmentId });
  const sharedRoomId = await lent(api, await spareRoom(api, theirs, department.departmentId));
  return { ...(await spareTerm()), sharedRoomId, rooms: [{ sharedRoomId }] };
}

export default {
  'sharing.standing': [COORDINATOR, () => term],
  'sharing.get': [COORDINATOR, () => term],
  'sharing.clashes': [REVIEWERS, () => term],
  'sharing.repair': [COORDINATOR, () => version],
  'sharing.lend': [COORDINATOR, ourRoom],
  'sharing.endLoan': [
    COORDINATOR,
    async () => {
      const loan = await ourRoom();
      return {
        ...loan,
        sharedRoomId: await lent(admin, loan),
        departmentId: loan.departmentIds[0],
      };
    },
  ],
  'sharing.borrow': [COORDINATOR, theirRoom],
  'sharing.unlink': [
    COORDINATOR,
    async () => {
      const offer = await theirRoom();
      await admin.sharing.borrow.mutate(offer);
      return offer;
    },
  ],
  'sharing.hold': [COORDINATOR, spareDraft],
  'sharing.release': [COORDINATOR, () => term],
};
