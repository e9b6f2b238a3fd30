type Policy = { createHTML(text: string): string };
declare const trustedTypes: { createPolicy(name: string, policy: Policy): Policy } | undefined;
let policy: Policy | undefined;

/** Marks the markup of the page's own server as trusted, for a page that requires Trusted Types. */
export function trusted(markup: string): string {
  const asItIs: Policy = { createHTML: (each) => each };
  policy ??=
    typeof trustedTypes === 'undefined' ? asItIs : trustedTypes.createPolicy('wx-dialog', asItIs);
  return policy.createHTML(markup);
}

/** Parses a server's markup into a document in which nothing runs or loads. */
export const parsePage = (markup: string): Document =>
  new DOMParser().parseFromString(trusted(markup), 'text/html');
