import { StateEffect, StateField, type Extension, type Range, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';

/** Something wrong, said under its line. */
interface LineProblem {
  readonly line: number;
  readonly message: string;
  /** The word that is wrong; the column counts from 1. */
  readonly word?: { readonly column: number; readonly length: number };
}

export interface Marks {
  readonly problems: readonly LineProblem[];
  /** The lines before this one have run; Infinity at the end, and null with no run. */
  readonly nextLine: number | null;
  /** The expectations before this line that have no problem are known to hold. */
  readonly judgedBefore: number;
}

export const showMarks = StateEffect.define<Marks>();

class Message extends WidgetType {
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  override eq(other: Message): boolean {
    return other.text === this.text;
  }

  toDOM(view: EditorView): HTMLElement {
    return Object.assign(view.dom.ownerDocument.createElement('div'), {
      className: 'scenario-message',
      textContent: this.text,
    });
  }
}

const lineClass = (name: string): Decoration => Decoration.line({ class: `scenario-${name}` });
const [WRONG, NEXT, HOLDS] = [lineClass('wrong'), lineClass('next'), lineClass('holds')];
const WORD = Decoration.mark({ class: 'scenario-bad-word' });

function decorationsOf({ problems, nextLine }: Marks, text: Text): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (const { line, message, word } of problems.filter((problem) => problem.line <= text.lines)) {
    const { from, to } = text.line(line);
    ranges.push(WRONG.range(from), Decoration.widget({ widget: new Message(message), block: true, side: 1 }).range(to));
    const start = from + (word?.column ?? 1) - 1;
    if (word && word.length > 0 && start + word.length <= to) ranges.push(WORD.range(start, start + word.length));
  }
  if (nextLine !== null && nextLine <= text.lines) ranges.push(NEXT.range(text.line(nextLine).from));
  return Decoration.set(ranges, true);
}

interface Marked {
  readonly marks: Marks | null;
  readonly decorations: DecorationSet;
}

const UNMARKED: Marked = { marks: null, decorations: Decoration.none };

const marked = StateField.define<Marked>({
  create: () => UNMARKED,
  update(value, { effects, docChanged, newDoc }) {
    const marks = effects.findLast((effect) => effect.is(showMarks))?.value;
    if (marks) return { marks, decorations: decorationsOf(marks, newDoc) };
    return docChanged ? UNMARKED : value;
  },
  provide: (field) => EditorView.decorations.from(field, ({ decorations }) => decorations),
});

// Only for the lines in view, since an imported day can hold a hundred thousand expectations.
const holding = EditorView.decorations.of((view) => {
  const { marks } = view.state.field(marked);
  if (!marks) return Decoration.none;
  const { doc } = view.state;
  const wrong = new Set(marks.problems.map(({ line }) => line));
  const last = Math.min(doc.lineAt(view.viewport.to).number, marks.judgedBefore - 1);
  const ranges: Range<Decoration>[] = [];
  for (let number = doc.lineAt(view.viewport.from).number; number <= last; number++) {
    const { from, text } = doc.line(number);
    if (/^\s*expect\s+[^\s:]/i.test(text) && !wrong.has(number)) ranges.push(HOLDS.range(from));
  }
  return Decoration.set(ranges);
});

const KINDS = ['comment', 'id', 'buy', 'sell', 'keyword'];
const colours = new MatchDecorator({
  regexp: /(#.*)|^\s*([^\s:#]+:)|(?<=^\s*|:\s*)(?:(buy)|(sell|short)|(cross))\b|^\s*[a-z-]+(?=\s|$)/gi,
  decoration: (match) => Decoration.mark({ class: `scenario-${KINDS.find((_, at) => match[at + 1]) ?? 'keyword'}` }),
});

class Colouring {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = colours.createDeco(view);
  }

  update(update: ViewUpdate): void {
    if (update.docChanged || update.viewportChanged) this.decorations = colours.createDeco(update.view);
  }
}

export const marking: Extension = [
  marked,
  holding,
  ViewPlugin.fromClass(Colouring, { decorations: (plugin) => plugin.decorations }),
];
