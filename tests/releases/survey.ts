import ICAL from 'ical.js';

const each = (items, read) => Promise.all(items.map(read));

async function surveyTerm(api, { id: termId }) {
  const term = { termId };
  const [setup, runs, drafts, versions] = await each(
    ['setup', 'runs', 'drafts', 'versions'],
    (group) => api[group][group === 'setup' ? 'get' : 'list'].query(term),
  );
  return {
    term: await api.terms.get.query(term),
    setup,
    rules: await api.rules.list.query(term),
    answers: await each(setup.professors, ({ id }) =>
      api.answers.form.query({ termId, professorId: id }),
    ),
    runs: await each(runs, ({ id }) => api.runs.get.query({ termId, runId: id })),
    drafts: await each(drafts, ({ id }) => api.drafts.get.query({ termId, draftId: id })),
    versions: await each(versions, ({ id }) => api.versions.get.query({ termId, versionId: id })),
    calendarLinks: await api.files.calendarLinks.query(term),
  };
}

/** All that a coordinator can read of a department, as JSON, and the events of one calendar link. */
export async function survey(coordinator, { departmentId, calendarPath }) {
  const { api } = coordinator;
  const department = { departmentId };
  const calendar = new ICAL.Component(
    ICAL.parse(await (await coordinator.fetch(calendarPath)).text()),
  );
  const seen = {
    department: await api.departments.get.query(department),
    members: (await api.people.list.query(department)).members,
    audit: await api.departments.auditTrail.query(department),
    strategies: await api.strategies.list.query(department),
    experiments: await each(
      await api.experiments.list.query(department),
      ({ experiment: { id } }) => api.experiments.results.query({ departmentId, experimentId: id }),
    ),
    terms: await each(await api.terms.list.query(department), (term) => surveyTerm(api, term)),
    events: calendar
      .getAllSubcomponents('vevent')
      .map((event) =>
        ['uid', 'dtstart', 'summary'].map((name) => String(event.getFirstPropertyValue(name))),
      ),
  };
  return comparable(seen);
}

/**
 * As JSON, and rounded: Node's versions differ in the last digit of a power. The kinds of rule go by
 * name, since a later release may offer more.
 */
export function comparable(seen) {
  return JSON.parse(
    JSON.stringify(seen, (key, value) => {
      if (key === 'forms' && Array.isArray(value))
        return Object.fromEntries(value.map((offered) => [offered.kind, offered]));
      return typeof value === 'number' ? Number(value.toPrecision(12)) : value;
    }),
  );
}
