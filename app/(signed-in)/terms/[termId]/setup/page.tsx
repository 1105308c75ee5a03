export { WeekPage as default } from '@/components/week/week-page';
