import { Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Empty } from './Empty';
import { useCommonTexts } from './texts';

/** Keeps a fault in one part of the screen from taking the rest with it. */
export class Boundary extends Component<{ children: ReactNode; fallback?: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return this.props.fallback ?? <Crashed onRetry={() => this.setState({ failed: false })} />;
  }
}

function Crashed({ onRetry }: { onRetry: () => void }) {
  const t = useCommonTexts();
  return (
    <Empty title={t.crashed}>
      <Button variant="default" onClick={onRetry}>
        {t.retry}
      </Button>
    </Empty>
  );
}
