import { termInput } from '@/server/services/access';
import { progressOfWork } from '@/server/services/asker';
import {
  listCalendarLinks,
  revokeCalendarLink,
  revokeInput,
  subscribe,
  subscribeInput,
} from '@/server/services/files/calendar-links';
import { exportPublic, exportPublicInput } from '@/server/services/files/export-public';
import { exportInput, exportTimetable } from '@/server/services/files/export-timetable';
import { getTemplate, templateInput } from '@/server/services/files/get-template';
import {
  applyImport,
  applyImportInput,
  previewImport,
  previewImportInput,
} from '@/server/services/files/import-sheets';
import { listSuspects } from '@/server/services/files/list-suspects';
import {
  previewTerm,
  previewTermInput,
  startFromSheets,
  startTermInput,
} from '@/server/services/files/start-from-sheets';
import { procedure, router, via } from '../procedure';

export const filesRouter = router({
  template: procedure.input(templateInput).query(via(getTemplate)),
  // It changes nothing, but files do not fit in a query's address.
  previewImport: procedure.input(previewImportInput).mutation(via(previewImport)),
  import: procedure.input(applyImportInput).mutation(via(applyImport)),
  previewTerm: procedure.input(previewTermInput).mutation(via(previewTerm)),
  startTerm: procedure.input(startTermInput).mutation(via(startFromSheets)),
  suspects: procedure.input(termInput).query(via(listSuspects)),
  export: procedure.input(exportInput).query(via(exportTimetable)),
  exportPublic: procedure.input(exportPublicInput).query(via(exportPublic)),
  progress: procedure.query(via(progressOfWork)),
  calendarLinks: procedure.input(termInput).query(via(listCalendarLinks)),
  subscribe: procedure.input(subscribeInput).mutation(via(subscribe)),
  revokeCalendarLink: procedure.input(revokeInput).mutation(via(revokeCalendarLink)),
});
