import {
  COORDINATOR,
  REVIEWERS,
  MEMBERS,
  ANYONE,
  submitted,
  publicWeek,
  admin,
  term,
  draft,
  version,
} from './scene';

export default {
  'versions.list': [REVIEWERS, () => term],
  'versions.get': [REVIEWERS, () => version],
  'versions.published': [MEMBERS, () => term],
  'versions.public': [[], () => term],
  'files.exportPublic': [[], publicWeek],
  'versions.submit': [COORDINATOR, () => ({ ...draft, revision: 0 })],
  'versions.review': [['approver'], async () => ({ ...(await submitted()), decision: 'approved' })],
  'versions.publish': [
    REVIEWERS,
    async () => {
      const approved = await submitted();
      await admin.versions.review.mutate({ ...approved, decision: 'approved' });
      return approved;
    },
  ],
  'versions.setPublic': [COORDINATOR, () => ({ ...term, isPublic: true })],
  'versions.public once it is on': [ANYONE, () => term],
  'files.exportPublic once it is on': [ANYONE, publicWeek],
};
