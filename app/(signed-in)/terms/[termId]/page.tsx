export { TermHome as default } from '@/components/terms/term-home';
