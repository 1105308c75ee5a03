export { ClassesPage as default } from '@/components/setup/classes-page';
