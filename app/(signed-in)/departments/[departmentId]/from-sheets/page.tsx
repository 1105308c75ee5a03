export { StartFromSheetsPage as default } from '@/components/files/import/start-from-sheets-page';
