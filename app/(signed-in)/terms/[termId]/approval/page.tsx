export { VersionList as default } from '@/components/versions/version-list';
