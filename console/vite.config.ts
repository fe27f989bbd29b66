import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

/** Only the crew's app registers the service worker. */
const crewApp = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Hızır',
    short_name: 'Hızır',
    lang: 'tr',
    theme_color: '#ffffff',
    icons: [{ src: '/favicon.svg', type: 'image/svg+xml', sizes: 'any' }],
  },
  workbox: {
    mode: 'production',
    inlineWorkboxRuntime: true,
    skipWaiting: true,
    clientsClaim: true,
    globPatterns: ['**/*.{html,js,css,svg,woff2}'],
    // A panel's own program serves it. One file that the centre refuses would fail the whole installation.
    globIgnores: ['sign.html'],
    navigateFallback: null,
    runtimeCaching: [
      {
        urlPattern: /\/api\/v1\/map\/tiles\//,
        handler: 'NetworkFirst',
        options: { cacheName: 'tiles', networkTimeoutSeconds: 3, expiration: { maxEntries: 2000 } },
      },
    ],
  },
});

export default defineConfig({
  plugins: [react(), crewApp],
  // The content security policy allows no fonts or workers as data URLs.
  build: {
    rolldownOptions: { input: ['index.html', 'sign.html'] },
    assetsInlineLimit: 0,
    license: { fileName: 'notices.md' },
    chunkSizeWarningLimit: 1600,
    reportCompressedSize: false,
  },
  worker: { format: 'es' },
  server: { proxy: { '/api': process.env.HIZIR_URL ?? 'http://127.0.0.1:8112' } },
  test: {
    projects: [
      { test: { name: 'unit', include: ['src/**/*.test.ts'] } },
      {
        test: {
          name: 'browser',
          include: ['test/**/*.test.ts'],
          globalSetup: 'test/support/build.ts',
          // A file spends much of its time waiting, and each has a centre and ports of its own.
          maxWorkers: 2,
          isolate: false,
          sequence: { groupOrder: 1 },
          testTimeout: 300_000,
          hookTimeout: 300_000,
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
    ],
  },
});
