// Links Angular's own packages in the browser, which saves this app the Angular CLI.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type { WxEndEvent } from 'wx-dialog';
import 'wx-dialog/define';

@Component({
  selector: 'div[id=app]',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button (click)="open.set(true)">Open</button>
    <p id="state">{{ name() }} {{ admin() }}</p>
    <p id="result">{{ result() }}</p>
    @if (mounted()) {
      <wx-dialog
        [open]="open()"
        [modal]="true"
        caption="Profile"
        buttons="ok cancel"
        [data]="data"
        (wx-end)="onEnd($event)"
      >
        <label
          >Name <input #text name="name" required [value]="name()" (input)="name.set(text.value)"
        /></label>
        <label
          >Admin
          <input
            #box
            name="admin"
            type="checkbox"
            [checked]="admin()"
            (change)="admin.set(box.checked)"
        /></label>
        <button (click)="mounted.set(false)">Unmount</button>
      </wx-dialog>
    }
  `,
})
export class App {
  data = { name: 'guest', admin: true };
  open = signal(false);
  mounted = signal(true);
  name = signal('');
  admin = signal(false);
  result = signal('');

  onEnd({ id, reason }: WxEndEvent) {
    this.open.set(false);
    this.result.set(`${id} ${reason} ${this.data.name}`);
  }
}

bootstrapApplication(App);
