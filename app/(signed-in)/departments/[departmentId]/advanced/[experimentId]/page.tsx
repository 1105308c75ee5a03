export { ExperimentPage as default } from '@/components/experiments/experiment-page';
