export { ComparePage as default } from '@/components/drafts/compare-page';
