/** Adds `members` to the global `wxd`. Those of a script that came earlier stay. */
export function publish(members: object): void {
  const scope = globalThis as { wxd?: object };
  scope.wxd = { ...members, ...scope.wxd };
}
