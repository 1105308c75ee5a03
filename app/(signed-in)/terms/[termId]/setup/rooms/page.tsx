export { RoomsPage as default } from '@/components/setup/rooms-page';
