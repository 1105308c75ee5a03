export { PublishedPage as default } from '@/components/versions/published-page';
