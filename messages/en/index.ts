import { mergeAreas } from '../merge-areas';
import accounts from './accounts.json';
import board from './board.json';
import common from './common.json';
import consultation from './consultation.json';
import easing from './easing.json';
import editor from './editor.json';
import formats from './formats.json';
import handouts from './handouts.json';
import inbox from './inbox.json';
import installation from './installation.json';
import integration from './integration.json';
import mail from './mail.json';
import preferences from './preferences.json';
import requests from './requests.json';
import rules from './rules.json';
import setup from './setup.json';
import sharing from './sharing.json';
import sheets from './sheets.json';
import solving from './solving.json';
import terms from './terms.json';
import versions from './versions.json';
import workload from './workload.json';

export default mergeAreas([
  accounts,
  board,
  common,
  consultation,
  easing,
  editor,
  formats,
  handouts,
  inbox,
  installation,
  integration,
  mail,
  preferences,
  requests,
  rules,
  setup,
  sharing,
  sheets,
  solving,
  terms,
  versions,
  workload,
]);
