export { DraftList as default } from '@/components/drafts/draft-list';
