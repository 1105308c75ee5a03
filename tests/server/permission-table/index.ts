import accounts from './accounts';
import answers from './answers';
import consultation from './consultation';
import departments from './departments';
import drafts from './drafts';
import files from './files';
import inbox from './inbox';
import integration from './integration';
import privacy from './privacy';
import requests from './requests';
import setup from './setup';
import sharing from './sharing';
import solving from './solving';
import terms from './terms';
import versions from './versions';
import workload from './workload';

export * from './scene';

/** For each procedure: who may call it, and a way to make a valid input. Rows run in this order. */
export const TABLE = {
  ...accounts,
  ...departments,
  ...privacy,
  ...terms,
  ...setup,
  ...answers,
  ...solving,
  ...files,
  ...workload,
  ...drafts,
  ...versions,
  ...sharing,
  ...requests,
  ...integration,
  ...consultation,
  ...inbox,
};
