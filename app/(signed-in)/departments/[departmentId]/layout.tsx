export { DepartmentFrame as default } from '@/components/departments/department-frame';
