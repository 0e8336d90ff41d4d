import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type KeyBinding } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode, type RefObject } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { STYLE_NONCE } from '../../components/windows.ts';
import { marking, showMarks, type Marks } from './marks.ts';
import { pointAt, run } from './running.ts';
import { edit, editor, save, selectEditor } from '../../services/scenario/state.ts';

interface EditorProps {
  readonly label: string;
  readonly marks: Marks;
  /** Kept at the cursor's line. */
  readonly cursorRef: RefObject<number>;
}

function lineOf({ state }: EditorView): number {
  return state.doc.lineAt(state.selection.main.head).number;
}

function binding(key: string, act: (view: EditorView) => void): KeyBinding {
  return { key, stopPropagation: true, run: (view) => (act(view), true) };
}

const KEYS = keymap.of([
  binding('F10', () => run('step')),
  binding('Shift-F10', () => run('back')),
  // The screen names Ctrl, and a Mac's user reaches for Cmd.
  ...['Ctrl', 'Mod'].flatMap((modifier) => [
    binding(`${modifier}-Enter`, () => run('end')),
    binding(`${modifier}-F10`, (view) => run({ line: lineOf(view) })),
    binding(`${modifier}-s`, () => void save()),
  ]),
  ...defaultKeymap,
  ...historyKeymap,
]);

const BASICS: Extension = [
  lineNumbers(),
  history(),
  marking,
  KEYS,
  EditorView.lineWrapping,
  EditorView.cspNonce.of(STYLE_NONCE ?? ''),
  EditorView.domEventHandlers({
    click: (_, view) => pointAt(lineOf(view)),
    // The window's drop zone opens files; the editor would paste them.
    drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0,
  }),
];

export default function Editor({ label, marks, cursorRef }: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const typed = useRef<string>(null);
  const text = useAppSelector((state) => selectEditor(state).text);
  const showLine = useAppSelector((state) => selectEditor(state).showLine);

  const stateOf = useEffectEvent((doc: string) =>
    EditorState.create({
      doc,
      extensions: [
        BASICS,
        EditorView.updateListener.of((update) => {
          cursorRef.current = lineOf(update.view);
          if (update.docChanged) edit((typed.current = update.state.doc.toString()));
        }),
      ],
    }),
  );

  useEffect(() => {
    const element = parent.current;
    if (!element) return;
    const made = (view.current = new EditorView({ parent: element, extensions: BASICS }));
    typed.current = null;
    // Popping the panel out moves it to another document, which needs the editor's styles and listeners.
    const moves = new ResizeObserver(() => made.setRoot(element.ownerDocument));
    moves.observe(element);
    return () => {
      moves.disconnect();
      made.destroy();
    };
  }, []);

  useEffect(() => {
    // A render that is behind the keyboard must not put its older text back.
    if (text !== editor().text) return;
    if (text !== typed.current) view.current?.setState(stateOf((typed.current = text)));
    view.current?.dispatch({ effects: showMarks.of(marks) });
  }, [text, marks]);

  useEffect(() => {
    view.current?.contentDOM.setAttribute('aria-label', label);
    view.current?.contentDOM.setAttribute('tabindex', '0');
  }, [label]);

  useEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || !showLine) return;
    const { from } = doc.line(Math.min(showLine.line, doc.lines));
    view.current?.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { yMargin: 40 }) });
  }, [showLine]);

  return <div ref={parent} className="scenario-editor" />;
}
