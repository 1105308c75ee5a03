export { DepartmentSettings as default } from '@/components/departments/department-settings';
