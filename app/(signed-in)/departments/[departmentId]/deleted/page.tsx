export { DeletedPage as default } from '@/components/deletions/deleted-page';
