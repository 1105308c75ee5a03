import { departmentInput } from '@/server/services/access';
import { auditTrail, auditTrailInput } from '@/server/services/departments/audit-trail';
import {
  createDepartment,
  departmentFields,
} from '@/server/services/departments/create-department';
import {
  getDepartment,
  updateDepartment,
  updateDepartmentInput,
} from '@/server/services/departments/department-settings';
import {
  setSecondPerson,
  setSecondPersonInput,
  vouch,
  vouchInput,
} from '@/server/services/second-person/change-second-person';
import { getSecondPerson } from '@/server/services/second-person/get-second-person';
import { procedure, router, via } from '../procedure';

export const departmentsRouter = router({
  get: procedure.input(departmentInput).query(via(getDepartment)),
  auditTrail: procedure.input(auditTrailInput).query(via(auditTrail)),
  create: procedure.input(departmentFields).mutation(via(createDepartment)),
  update: procedure.input(updateDepartmentInput).mutation(via(updateDepartment)),
  secondPerson: procedure.input(departmentInput).query(via(getSecondPerson)),
  setSecondPerson: procedure.input(setSecondPersonInput).mutation(via(setSecondPerson)),
  vouch: procedure.input(vouchInput).mutation(via(vouch)),
});
