// Defined terms, column headings and a toolbar's buttons are many. Each group of them is one stop of the Tab key, and
// the left and right arrows move within it.

const MEMBER = '[data-grouped]:not([disabled])';
const GROUP = '[role=toolbar], [role=grid], table, section, .run-header, [role=tabpanel], body';

function membersOf(group: Element | null): HTMLElement[] {
  return [...(group?.querySelectorAll<HTMLElement>(MEMBER) ?? [])].filter(
    (member) => member.closest(GROUP) === group && member.checkVisibility(),
  );
}

/** Done as Tab is pressed, since members come and go with every rendering. */
function keepOneStopPerGroup(): void {
  const groups = new Set([...document.querySelectorAll(MEMBER)].map((member) => member.closest(GROUP)));
  for (const members of [...groups].map(membersOf)) {
    const stop = members.find((member) => member === document.activeElement) ?? members[0];
    for (const member of members) member.tabIndex = member === stop ? 0 : -1;
  }
}

export function groupTabStops(): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') return keepOneStopPerGroup();
    const target = event.target as HTMLElement;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey || !target.matches(MEMBER)) return;
    const members = membersOf(target.closest(GROUP));
    members.at((members.indexOf(target) + step) % members.length)?.focus();
    event.preventDefault();
  };
  document.addEventListener('keydown', onKeyDown, { capture: true });
}
