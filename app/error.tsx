'use client';

export { Crashed as default } from '@/components/app/dead-ends';
