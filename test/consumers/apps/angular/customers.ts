import { Component, inject, signal } from '@angular/core';
import { CustomerForm, type Customer } from './customer-form';
import { Dialogs } from './dialogs';

@Component({
  selector: '[id=app]',
  template: `
    <button (click)="edit()">Edit</button>
    <output>{{ customer().id }}: {{ customer().name }}, {{ customer().plan }}</output>
  `,
})
export class Customers {
  readonly dialogs = inject(Dialogs);
  readonly customer = signal<Customer>({ id: 7, name: 'Acme', plan: 'Team' });

  async edit() {
    const { value: saved } = await this.dialogs.open<Customer>(
      CustomerForm,
      { customer: this.customer() },
      { caption: 'Edit customer', buttons: 'ok cancel' },
    );
    if (saved) this.customer.set(saved);
  }
}
