import accounts from './accounts';
import answers from './answers';
import departments from './departments';
import drafts from './drafts';
import files from './files';
import privacy from './privacy';
import setup from './setup';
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
};
