export { SecondPersonPage as default } from '@/components/departments/second-person-page';
