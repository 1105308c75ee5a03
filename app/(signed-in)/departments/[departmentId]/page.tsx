export { TermList as default } from '@/components/terms/term-list';
