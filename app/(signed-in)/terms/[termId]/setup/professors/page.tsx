export { ProfessorsPage as default } from '@/components/setup/professors-page';
