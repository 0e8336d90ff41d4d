import { Component, type ReactNode } from 'react';
import { Button } from '../components/Button.tsx';
import { EmptyState } from '../components/marks.tsx';
import { currentLanguage } from '../locales/strings.ts';
import { textIn } from './strings.ts';

interface BoundaryState {
  readonly error: string | null;
}

/** Keeps one panel's error from blanking the whole terminal. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = { error: null };

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { error: String(error) };
  }

  override render(): ReactNode {
    if (this.state.error === null) return this.props.children;
    const t = textIn(currentLanguage());
    return (
      <EmptyState title={t('panelFailed')} hint={this.state.error}>
        <Button onClick={() => this.setState({ error: null })}>{t('tryAgain')}</Button>
      </EmptyState>
    );
  }
}
