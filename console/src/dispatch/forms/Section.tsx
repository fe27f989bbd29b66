import { Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import classes from './forms.module.css';

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className={classes.section} aria-label={title}>
      <Title order={2}>{title}</Title>
      {children}
    </section>
  );
}

export type Fact = [name: string, value: ReactNode];

export function Facts({ facts }: { facts: Fact[] }) {
  return (
    <dl className={classes.facts}>
      {facts.map(([name, value], at) => (
        <Fragment key={at}>
          <dt>{name}</dt>
          <dd className="typed">{value || '–'}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
