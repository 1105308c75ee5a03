export { READY_WEEKS, readyWeek, type ReadyWeekName } from '@/domain/ready-weeks';
