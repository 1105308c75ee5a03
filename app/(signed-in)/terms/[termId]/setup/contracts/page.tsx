export { ContractsPage as default } from '@/components/setup/professors-page';
