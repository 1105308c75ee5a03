/** @type {import('next').NextConfig} */
export default {
  // Development gets a folder of its own, so that it does not spoil the production build.
  distDir: process.env.NODE_ENV === 'development' ? '.next-dev' : '.next',
  poweredByHeader: false,
  devIndicators: false,
  outputFileTracingRoot: import.meta.dirname,
  // `npm run typecheck` checks types, so a first start need not. Next rewrites a tsconfig unless it extends another.
  typescript: { ignoreBuildErrors: true, tsconfigPath: 'tsconfig.next.json' },
  images: { unoptimized: true },
  // Loading every page before it is asked for takes a fifth of the start.
  experimental: { preloadEntriesOnStart: false },
};
