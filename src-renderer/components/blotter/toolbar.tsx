import type { ReactNode } from 'react';
import { TextField } from '../fields.tsx';
import './blotter.css';

interface TotalProps {
  readonly label: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A named figure in a grid's toolbar. */
export function Total({ label, className, children }: TotalProps): ReactNode {
  return (
    <span className="total">
      <span className="caption">{label}</span> <strong className={className}>{children}</strong>
    </span>
  );
}

interface SearchProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Narrows a grid to the rows that hold every word typed. */
export function Search(props: SearchProps): ReactNode {
  return <TextField bare className="blotter-search" placeholder={props.label} {...props} />;
}
