export { ReviewPage as default } from '@/components/versions/review-page';
