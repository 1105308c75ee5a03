import {
  createDepartment,
  departmentFields,
} from '@/server/services/departments/create-department';
import { procedure, router, via } from '../procedure';

export const departmentsRouter = router({
  create: procedure.input(departmentFields).mutation(via(createDepartment)),
});
