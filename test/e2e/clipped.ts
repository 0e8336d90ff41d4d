/**
 * Runs in the page. Lists the figures and icons that an ancestor cuts off, that run out of their cell or button, or that
 * lie over other text. What a user can scroll to is not cut off, and words may end in an ellipsis if they hold no figure.
 */
export function clippedIn(root) {
  const SLACK = 1;
  const { defaultView: view } = root.ownerDocument;
  const found = [];
  const shown = [];
  const isSeen = (element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest(
      '.visually-hidden, .blotter-unheaded, .ag-aria-description-container, [class^=dv-live-region], option, title',
    );

  function check(element, box, text) {
    const inSight = { left: box.left, right: box.right, top: box.top, bottom: box.bottom };
    // A line's box is taller than its letters.
    const axes = [
      { overflow: 'overflowX', from: 'left', to: 'right', slack: SLACK },
      { overflow: 'overflowY', from: 'top', to: 'bottom', slack: box.height / 5 },
    ];
    for (const { overflow, from, to, slack } of axes) {
      let excused = false;
      for (let outer = element; outer; outer = outer.parentElement) {
        const style = view.getComputedStyle(outer);
        if (style.display === 'inline' || style.display === 'contents') continue;
        const clips = style[overflow] !== 'visible' || /strict|paint/.test(style.contain);
        const holds =
          from === 'left' && outer.matches('[role=gridcell], [role=columnheader], [role=rowheader], button');
        if (clips || holds) {
          const edge = outer.getBoundingClientRect();
          const cut = box[from] < edge[from] - slack || box[to] > edge[to] + slack;
          excused ||= /auto|scroll/.test(style[overflow]);
          excused ||= style.textOverflow === 'ellipsis' && !/\d/.test(text) && !outer.matches('.ag-header-cell-text');
          if (cut && !excused) return void found.push(`"${text}" is cut off by .${outer.className}`);
          if (clips) inSight[from] = Math.max(inSight[from], edge[from]);
          if (clips) inSight[to] = Math.min(inSight[to], edge[to]);
        }
        if (style.position === 'fixed' || outer.matches(':modal, :popover-open')) break;
      }
    }
    if (inSight.right > inSight.left && inSight.bottom > inSight.top) shown.push({ ...inSight, text, element });
  }

  const texts = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const range = root.ownerDocument.createRange();
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    const text = node.data.trim();
    if (text === '' || !isSeen(node.parentElement)) continue;
    range.setStart(node, node.data.indexOf(text));
    range.setEnd(node, node.data.indexOf(text) + text.length);
    for (const box of range.getClientRects()) check(node.parentElement, box, text);
  }
  for (const icon of root.querySelectorAll('svg.icon'))
    if (isSeen(icon)) check(icon.parentElement, icon.getBoundingClientRect(), 'an icon');
  for (const field of root.querySelectorAll('input.input'))
    if (/^[\d\s,.]+$/.test(field.value) && field.scrollWidth > field.clientWidth + SLACK)
      found.push(`"${field.value}" is cut off by its field`);

  // Rows pass under a sticky heading or a pinned column by design, so only text of one row or line is compared.
  const lineOf = ({ element }) => element.closest('.ag-cell, .ag-header-cell, [role=row], tr, .toolbar, dl, .quote');
  for (const line of Map.groupBy(shown.filter(lineOf), lineOf).values())
    for (const [index, a] of line.entries())
      for (const b of line.slice(index + 1)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > SLACK && down > 6 && a.element !== b.element) found.push(`"${a.text}" lies over "${b.text}"`);
      }
  return [...new Set(found)];
}
