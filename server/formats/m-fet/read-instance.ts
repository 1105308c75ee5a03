import { type Problem, PROBLEM_VERSION, type Subject } from '@/domain/problem';
import { COST_PARTS, DEFAULT_WEIGHTS, type Weights } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import { parseProblem } from '@/server/solver/parse-problem';
import type { NameList } from '../name-list';
import type { XmlNode } from '../xml/xml-node';
import { readActivities } from './read-activities';
import { readProfessors, readStudentSets } from './read-people';
import { readRules } from './read-rules';
import { declare, readWeek } from './read-week';
import { Declared, WEIGHT_ELEMENTS } from './vocabulary';

function readNamed(nodes: XmlNode[], list: NameList): Subject[] {
  return nodes.map((node) => ({
    ...declare(node.one('Name'), list),
    code: node.textOf('Code'),
    note: node.textOf('Comments'),
  }));
}

function readWeights(settings: XmlNode | undefined): Weights {
  const weights = { ...DEFAULT_WEIGHTS };
  for (const part of COST_PARTS)
    weights[part] = settings?.optional(WEIGHT_ELEMENTS[part])?.number() ?? weights[part];
  return weights;
}

/** The format gives a term no name, so the caller does. */
export function readMfetInstance(root: XmlNode, name: string, notices: Sentence[]): Problem {
  const declared = new Declared();
  return parseProblem({
    version: PROBLEM_VERSION,
    name,
    institution: root.textOf('Institution_Name'),
    note: root.textOf('Comments'),
    weights: readWeights(root.optional('Generation_Settings')),
    week: readWeek(root, declared),
    subjects: readNamed(root.one('Subjects_List').all('Subject'), declared.subjects),
    tags: readNamed(root.optional('Activity_Tags_List')?.all('Activity_Tag') ?? [], declared.tags),
    professors: readProfessors(root, declared),
    studentSets: readStudentSets(root, declared),
    ...readActivities(root, declared),
    rules: readRules(root, declared, notices),
  });
}
