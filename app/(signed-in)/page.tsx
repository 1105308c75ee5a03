export { Home as default } from '@/components/departments/home';
