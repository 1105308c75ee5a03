export { TagsPage as default } from '@/components/setup/subjects-page';
