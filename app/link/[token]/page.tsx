export { LinkPage as default } from '@/components/account/link-page';
