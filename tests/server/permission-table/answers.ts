import { COORDINATOR, term } from './scene';

export default {
  'answers.form': [['professor', 'coordinator'], () => ({ ...term, professorId: 'professor-1' })],
  'answers.form of a colleague': [COORDINATOR, () => ({ ...term, professorId: 'professor-2' })],
  'answers.save': [
    ['professor', 'coordinator'],
    () => ({ ...term, professorId: 'professor-1', note: 'Hello' }),
  ],
  'answers.save for a colleague': [
    COORDINATOR,
    () => ({ ...term, professorId: 'professor-2', note: 'Hello' }),
  ],
  'answers.submit': [['professor', 'coordinator'], () => ({ ...term, professorId: 'professor-1' })],
  'answers.submit for a colleague': [COORDINATOR, () => ({ ...term, professorId: 'professor-2' })],
  'answers.overview': [COORDINATOR, () => term],
  'answers.setCollection': [COORDINATOR, () => ({ ...term, collection: 'open' })],
  'answers.remind': [COORDINATOR, () => term],
};
