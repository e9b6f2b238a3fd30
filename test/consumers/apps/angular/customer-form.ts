import { Component, inject, input, type OnInit } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { WxDialog } from 'wx-dialog';
import { putRecord } from '../api';

export interface Customer {
  id: number;
  name: string;
  plan: string;
}

@Component({
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <label>Name <input formControlName="name" /></label>
      @if (form.controls.name.touched && form.controls.name.invalid) {
        <p role="alert">A name is needed.</p>
      }
      <label>
        Plan
        <select formControlName="plan">
          <option>Basic</option>
          <option>Team</option>
        </select>
      </label>
    </form>
  `,
})
export class CustomerForm implements OnInit {
  readonly customer = input.required<Customer>();
  readonly dialog = inject(WxDialog);
  readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    plan: '',
  });

  ngOnInit() {
    this.form.reset(this.customer());
    this.dialog.setSaver((_values, { signal }) => this.save(signal));
  }

  save(signal: AbortSignal): Promise<Customer> {
    this.form.markAllAsTouched();
    if (!this.form.valid) throw new Error('Please correct the marked fields.');
    return putRecord({ ...this.customer(), ...this.form.getRawValue() }, signal);
  }
}
