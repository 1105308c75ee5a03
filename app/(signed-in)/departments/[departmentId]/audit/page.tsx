export { AuditTrail as default } from '@/components/departments/audit-trail';
