export { StudentSetsPage as default } from '@/components/setup/student-sets-page';
