export { WeekPage as default } from '@/components/setup/week-page';
