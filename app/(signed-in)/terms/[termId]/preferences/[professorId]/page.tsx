export { AnswerPage as default } from '@/components/preferences/answer-page';
