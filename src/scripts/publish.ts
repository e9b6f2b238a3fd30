/** Adds `members` to the global `wxd`. The members of an earlier script stay. */
export function publish(members: object): void {
  const scope = globalThis as { wxd?: object };
  scope.wxd = { ...members, ...scope.wxd };
}
