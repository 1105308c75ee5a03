export { SubjectsPage as default } from '@/components/setup/subjects-page';
