export { ConsultationPage as default } from '@/components/consultation/consultation-page';
