export { SetupFrame as default } from '@/components/setup/setup-frame';
