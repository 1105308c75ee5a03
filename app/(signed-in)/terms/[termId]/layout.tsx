export { TermFrame as default } from '@/components/terms/term-frame';
