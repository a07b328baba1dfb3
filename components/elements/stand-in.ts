/**
 * An unseen field that takes the focus at once, for an editor or a screen that is still on its way. iOS raises its
 * keyboard only for a focus given during the tap, and what is typed meanwhile is not lost. Remove it after moving
 * the focus on, or the keyboard drops.
 */
export function focusStandIn(root: ParentNode, label: string, text = '', caret = 0): HTMLTextAreaElement {
  const field = document.createElement('textarea');
  Object.assign(field, { className: 'stand-in', ariaLabel: label, autocapitalize: 'characters', spellcheck: false });
  field.value = text;
  root.append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(caret, caret);
  return field;
}
