import type { ReactNode } from 'react';
import { features } from './feature.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';

/** Draws what the features have put in one place of the frame. */
export function Slot({ name }: { readonly name: 'headerItems' | 'menuItems' | 'topBars' | 'bottomBars' }): ReactNode {
  return features
    .flatMap((feature) => feature[name] ?? [])
    .sort((a, b) => a.order - b.order)
    .map(({ component: Item }, index) => (
      <ErrorBoundary key={index}>
        <Item />
      </ErrorBoundary>
    ));
}
