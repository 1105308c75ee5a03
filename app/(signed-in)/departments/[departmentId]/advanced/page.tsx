export { AdvancedPage as default } from '@/components/experiments/advanced-page';
