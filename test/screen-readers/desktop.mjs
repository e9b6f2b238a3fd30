// A private X display with its own buses and home folder, and the programs that run on it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** Debian's own interpreter, which has the GObject bindings. */
export const PYTHON = '/usr/bin/python3';

export const besideThis = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Returns a function that resolves with the next line of a program's output. */
export function linesOf(child) {
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async () => {
    const { value, done } = await lines.next();
    if (done) throw new Error(`${child.spawnargs.join(' ')} has stopped, or is not installed`);
    return value;
  };
}

export class Desktop {
  #children = new Set();

  /** `home` also gets the error output of each program. */
  constructor(home) {
    mkdirSync(home, { mode: 0o700 });
    this.home = home;
    // Nothing else is inherited, so no program finds the user's own desktop or proxy.
    this.env = {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      XDG_RUNTIME_DIR: home,
      LANG: 'C.UTF-8',
      GSETTINGS_BACKEND: 'memory',
      GIO_USE_VFS: 'local',
      GTK_USE_PORTAL: '0',
      GNOME_ACCESSIBILITY: '1',
      ACCESSIBILITY_ENABLED: '1',
      PYTHONDONTWRITEBYTECODE: '1',
    };
  }

  async open() {
    const screen = ['-screen', '0', '1000x700x24', '-nolisten', 'tcp'];
    this.env.DISPLAY = `:${await linesOf(this.start('Xvfb', '-displayfd', '1', '-noreset', ...screen))()}`;
    const bus = this.start('dbus-daemon', '--session', '--nofork', '--print-address');
    this.env.DBUS_SESSION_BUS_ADDRESS = await linesOf(bus)();
    // Without a window manager, no window would get the keys.
    await linesOf(this.start('openbox', '--startup', 'echo ready'))();
  }

  /** Starts a program in a process group of its own, so that its children can be stopped with it. */
  start(command, ...args) {
    const log = openSync(join(this.home, `${basename(command)}.log`), 'a');
    const options = { env: this.env, detached: true, stdio: ['pipe', 'pipe', log] };
    const child = spawn(command, args, options);
    closeSync(log);
    child.on('error', (error) => console.error(error.message));
    if (child.pid) this.#children.add(child);
    return child;
  }

  async press(key) {
    const child = this.start('xdotool', 'key', key);
    const [code] = await once(child, 'exit');
    this.#children.delete(child);
    if (code) throw new Error(`xdotool could not press ${key}`);
  }

  close() {
    for (const { pid, spawnfile } of [...this.#children].reverse()) {
      try {
        // Xvfb needs the chance to remove its socket.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    this.#children.clear();
  }
}
