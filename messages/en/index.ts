import { mergeAreas } from '../merge-areas';
import accounts from './accounts.json';
import board from './board.json';
import common from './common.json';
import easing from './easing.json';
import editor from './editor.json';
import formats from './formats.json';
import handouts from './handouts.json';
import installation from './installation.json';
import mail from './mail.json';
import preferences from './preferences.json';
import rules from './rules.json';
import setup from './setup.json';
import sheets from './sheets.json';
import solving from './solving.json';
import terms from './terms.json';
import versions from './versions.json';
import workload from './workload.json';

export default mergeAreas([
  accounts,
  board,
  common,
  easing,
  editor,
  formats,
  handouts,
  installation,
  mail,
  preferences,
  rules,
  setup,
  sheets,
  solving,
  terms,
  versions,
  workload,
]);
