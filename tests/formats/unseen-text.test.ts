import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nameSchema } from '@/domain/fields';
import { refuseNewInvisibleNames } from '@/domain/invisible-names';
import { parseShape } from '@/domain/parse-shape';
import { speaker } from '@/messages';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { readFiles } from '@/server/formats/read-files';

const say = speaker('en');
const read = (text, name = 'term') => readFiles([{ name, bytes: Buffer.from(text) }]);
const xml = readFileSync('tests/fixtures/small.m-fet.xml', 'utf8');
const { problem } = read(xml);
const json = writeHorariumJson(problem, undefined);

function refusal(work) {
  try {
    return work();
  } catch (error) {
    return say(error.sentence);
  }
}

test.for(['// a "note {\n', '/* two\nlines */ ', '\u200b\n// one\n\n/**/', '\u2060'])(
  'JSON is read after %j',
  (start) => expect(read(start + json).problem).toEqual(problem),
);

test('comments may stand anywhere, but in a string they are text', () => {
  const note = 'see https://example.edu/* and "//"';
  const text = writeHorariumJson({ ...problem, note }, undefined).replaceAll(',\n', ', // so\n');
  expect(read(`${text}// end`).problem).toEqual({ ...problem, note });
  expect(refusal(() => read('/*\n\n*/{"a": 1,, "b": 2}'))).toMatch(/line 3.*JSON is broken/i);
});

test.for([
  ['# Term\n', json, 'JSON starts on line 2'],
  ['Here it is:\n\n```json\n', json, 'JSON starts on line 4'],
  ['<!-- term -->\n', json, 'JSON starts on line 2'],
  ['// term\n', xml, 'XML starts on line 2'],
  ['<!-- term -->\n', xml, 'XML starts on line 2'],
  ['# toy\n', 'Name: Toy\nCourses: 4\n', 'ITC-2007 starts on line 2'],
])('%j before a term is named as the cause', ([start, text, said]) =>
  expect(refusal(() => read(start + text))).toContain(said),
);

test('XML may have an invisible start, or a comment before its root', () => {
  expect(read(`\u200b${xml}`).problem).toEqual(problem);
  expect(read(xml.replace(/^<\?xml.*\?>/, '<!-- term -->')).problem).toEqual(problem);
});

const INVISIBLE = ['\u200b', '\u200c\u200d', '\u2060 \u00ad', '\u3164', '\u2800', '\u202e\ufe0f'];

test.for(INVISIBLE)('the name %j is refused', (name) =>
  expect(refusal(() => parseShape(nameSchema, name))).toContain('only invisible characters'),
);

test.for(['علی\u200cرضا', '👩\u200d🏫', '❤\ufe0f'])('the name %s keeps its joiners', (name) =>
  expect(parseShape(nameSchema, name)).toBe(name),
);

test.for([
  'Subject,Class,Professor,Lessons\nLogic,T1,\u2060,2\n',
  'Subject,Class,Professor,Lessons\nLogic,\u3164,Ana,2\n',
])('a spreadsheet with an invisible name is refused at its row', (text) =>
  expect(refusal(() => read(text, 'classes.csv'))).toMatch(/row 2.*only invisible characters/i),
);

test('an exported invisible name opens with a warning and may stay, but no new one is taken', () => {
  const renamed = (term, position) => ({
    ...term,
    professors: term.professors.map((one, at) =>
      at === position ? { ...one, name: INVISIBLE[at] } : one,
    ),
  });
  const old = renamed(problem, 0);
  const opened = read(writeHorariumJson(old, undefined));
  expect(opened.problem).toEqual(old);
  expect(opened.notices.map(say).join()).toContain('professors has a name made only of invisible');
  expect(() => refuseNewInvisibleNames(old, { ...old, name: 'Other' })).not.toThrow();
  expect(() => refuseNewInvisibleNames(old, renamed(old, 1))).toThrow('shape.invisibleName');
});
