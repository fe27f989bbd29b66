import { Tabs } from '@mantine/core';
import type { ComponentType } from 'react';
import { navigate, useRoute } from './route';
import classes from './ui.module.css';

interface Tab {
  /** The tab's part of the URL, as in `#/screen/path`. */
  path: string;
  title: string;
  Component: ComponentType;
}

/** A screen of several parts, each with an address of its own. */
export function TabbedScreen({ tabs }: { tabs: Tab[] }) {
  const [screen = '', wanted] = useRoute();
  const current = tabs.find(({ path }) => path === wanted) ?? tabs[0];
  return (
    current && (
      <Tabs className={classes.tabbed} value={current.path} onChange={(path) => navigate(screen, path ?? '')}>
        <Tabs.List>
          {tabs.map(({ path, title }) => (
            <Tabs.Tab key={path} value={path}>
              {title}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={current.path}>
          <current.Component />
        </Tabs.Panel>
      </Tabs>
    )
  );
}
