export { ProfessorPage as default } from '@/components/setup/professor-page';
