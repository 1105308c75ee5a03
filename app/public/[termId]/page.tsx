export { PublicPage as default } from '@/components/versions/public-page';
