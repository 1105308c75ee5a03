import { LIMITS } from '@/domain/limits';
import type { Field } from '@/domain/sheet-import';
import { foldWords } from '@/domain/written/words';
import { isElective, isStage } from './looks';

/** What a heading inside a table says of the rows under it. */
export type Heading = Partial<
  Record<Extract<Field, 'building' | 'campus' | 'stage' | 'programme' | 'students'>, string>
>;

const STAGE =
  /(?:\d\d? ?[ºª°oa]?\.?|\p{L}+) (?:per[ií]odo|semestre|fase|s[eé]rie|ano|m[oó]dulo|termo|year|semester)(?! (?:de |letivo|20|19)|\/)|(?:per[ií]odo|semestre|fase|m[oó]dulo|year|semester):? \d\d?(?![\d./])/iu;

/** "Bloco Norte", "3º semestre" or "Optativas"; undefined for any other text. */
export function readHeading(text: string): Heading | undefined {
  if (text.length > LIMITS.nameLength) return undefined;
  const words = foldWords(text);
  if (/^(bloco|predio|edificio|pavilhao|anexo|building|block) \S|\S (hall|building)$/.test(words))
    return { building: text };
  if (/^campus \S|\S campus$/.test(words)) return { campus: text };
  if (isElective(text.replace(/^(disciplinas|componentes( curriculares)?) /i, '')))
    return { stage: '' };
  const programme = /^(?:curso|programme|program)(?::| de| -) *(.+)$/i.exec(text)?.[1];
  const stage = STAGE.exec(text)?.[0];
  if (stage && isStage(stage)) {
    const rest = (programme ?? text).replace(stage, '').replace(/^[\s\p{P}]+|[\s,:–-]+$/gu, '');
    // What is left tells one programme's or one shift's third semester from another's.
    return { stage: rest === '' ? stage : text.length <= 80 ? (programme ?? text) : stage };
  }
  const students = /^(?:turma|grupo|class|group):? (.+)$/i.exec(text)?.[1];
  return programme ? { programme } : students ? { students } : undefined;
}
