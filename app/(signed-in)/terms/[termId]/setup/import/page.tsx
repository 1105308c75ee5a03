export { ImportPage as default } from '@/components/files/import/import-page';
