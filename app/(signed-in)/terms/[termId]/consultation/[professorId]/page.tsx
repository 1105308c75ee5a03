export { ProposedWeekPage as default } from '@/components/consultation/proposed-week-page';
