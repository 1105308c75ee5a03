export { SharingPage as default } from '@/components/sharing/sharing-page';
