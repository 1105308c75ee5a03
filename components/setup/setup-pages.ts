/** Each list's page, below a term's `setup`. */
export const SETUP_PAGES = {
  subjects: 'subjects',
  professors: 'professors',
  studentSets: 'students',
  classes: 'classes',
  rooms: 'rooms',
  tags: 'tags',
} as const;
