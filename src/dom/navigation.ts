interface HistoryEntry extends EventTarget {
  readonly id: string;
  getState(): unknown;
}

interface Navigation extends EventTarget {
  readonly currentEntry: HistoryEntry;
  readonly transition: { finished: Promise<void> } | null;
  updateCurrentEntry(options: { state: unknown }): void;
}

/** Returns the Navigation API, if there is one. A page's variable, or an element's id, may have its name. */
export function navigationApi(): Navigation | null {
  const { navigation } = window as { navigation?: Navigation };
  return navigation instanceof EventTarget && navigation.currentEntry ? navigation : null;
}
