type Members = Record<string, unknown>;

/**
 * Adds `members` to the global `wxd`. The members of an earlier script stay, except for the light
 * functions.
 */
export function publish(members: Members): void {
  const scope = globalThis as { wxd?: Members & { ask?: Members } };
  const { wxd = {} } = scope;
  const staying = Object.entries(wxd).filter(
    ([name, value]) => !(name in members && value === wxd.ask?.[name]),
  );
  scope.wxd = { ...members, ...Object.fromEntries(staying) };
}
