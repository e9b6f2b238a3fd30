import {
  ApplicationRef,
  createComponent,
  inject,
  Injectable,
  Injector,
  type Type,
} from '@angular/core';
import { openDialog, WxDialog, type Data, type DialogOptions } from 'wx-dialog';

/** Shows a component in a dialog. The component gets the element with `inject(WxDialog)`. */
@Injectable({ providedIn: 'root' })
export class Dialogs {
  readonly #app = inject(ApplicationRef);

  open<Value>(component: Type<unknown>, inputs: Data, options: DialogOptions) {
    return openDialog<Data, Value>((dialog) => {
      const content = createComponent(component, {
        environmentInjector: this.#app.injector,
        elementInjector: Injector.create({ providers: [{ provide: WxDialog, useValue: dialog }] }),
        hostElement: dialog.appendChild(document.createElement('div')),
      });
      for (const [name, value] of Object.entries(inputs)) content.setInput(name, value);
      this.#app.attachView(content.hostView);
      content.changeDetectorRef.detectChanges();
      return () => content.destroy();
    }, options);
  }
}
