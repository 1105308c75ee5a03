export { NotFound as default } from '@/components/app/dead-ends';
