import type { DialogCore, ShowModalOptions } from '../core/index.js';

/** Shows a dialog once, and returns what `read` makes of its id before the dialog is destroyed. */
export async function showOnce<Result>(
  dialog: DialogCore,
  { signal }: ShowModalOptions,
  read: (id: number) => Result,
): Promise<Result> {
  const hidden = new Promise((resolve) => dialog.addEventListener('wx-after-hide', resolve));
  try {
    return read(await dialog.showModal({ signal }));
  } finally {
    // Removing the dialog now would cut its exit animation off.
    if (dialog.isConnected) void hidden.then(() => dialog.destroy());
    else dialog.destroy();
  }
}
