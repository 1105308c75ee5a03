'use client';

export { RunList as TermHome } from '@/components/runs/run-list';
