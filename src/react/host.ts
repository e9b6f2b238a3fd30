'use client';

import {
  Component,
  createElement,
  Suspense,
  useEffect,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
} from 'react';
import { Hosts, Requests, type DialogRequest } from '../adapter/requests.js';
import { RequestContext } from './context.js';

export const hosts = /* @__PURE__ */ new Hosts<ComponentType>();

/** Its effect runs once the component beside it is no longer suspended. */
function Mounted({ request }: { request: DialogRequest }): null {
  useEffect(() => request.expectDialog(), [request]);
  return null;
}

/** Renders one call's component. If that throws, the call rejects and the app goes on. */
class Boundary extends Component<{ request: DialogRequest<ComponentType> }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): object {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.request.fail(error);
  }

  override render(): ReactNode {
    const { request } = this.props;
    if (this.state.failed) return null;
    const content = createElement(
      Suspense,
      null,
      createElement(request.call.component, request.call.props),
      createElement(Mounted, { request }),
    );
    return createElement(RequestContext.Provider, { value: request }, content);
  }
}

/** Renders the dialogs of `openDialog`. Put it in your app once, inside the app's providers. */
export function DialogHost(): ReactNode {
  const [store] = useState(() => {
    const requests = new Requests<ComponentType>();
    const subscribe = (notify: () => void): (() => void) => {
      requests.onChange = notify;
      return () => {
        requests.onChange = undefined;
      };
    };
    return { requests, subscribe, read: () => requests.list };
  });
  // The host is registered before the effects of any component, because one of them may open a
  // dialog at once.
  useInsertionEffect(() => hosts.mount(store.requests), [store]);
  const list = useSyncExternalStore(store.subscribe, store.read, store.read);
  return list.map((request) => createElement(Boundary, { key: request.id, request }));
}
