import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.layer.css';
import './app/global.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { theme } from './app/theme';
import { queryClient } from './core/api/cache';
import { restoreOfflineCache } from './vehicles/crew/offlineCache';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root');

restoreOfflineCache();
createRoot(root).render(
  <StrictMode>
    <MantineProvider theme={theme} defaultColorScheme="auto">
      <QueryClientProvider client={queryClient}>
        <App />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
