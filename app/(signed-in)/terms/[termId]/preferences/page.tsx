export { CollectionPage as default } from '@/components/preferences/collection-page';
