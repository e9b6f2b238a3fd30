type Policy = { createHTML(text: string): string };
declare const trustedTypes: { createPolicy(name: string, policy: Policy): Policy } | undefined;
let policy: Policy | undefined;

/** Parses a server's markup into a document in which nothing runs or loads. */
export function parsePage(text: string): Document {
  const asItIs: Policy = { createHTML: (each) => each };
  policy ??=
    typeof trustedTypes === 'undefined' ? asItIs : trustedTypes.createPolicy('wx-dialog', asItIs);
  return new DOMParser().parseFromString(policy.createHTML(text), 'text/html');
}
