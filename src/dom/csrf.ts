/**
 * Whether a field's name is that of a known CSRF token. Any other field may be the app's data, or say
 * which state of a record the user has edited, so it is never renewed or overlooked.
 */
export const isCsrfField = (name: string): boolean =>
  /[cx]srf|^(_token|authenticity_token|__RequestVerificationToken|form_token|_wpnonce|wpEditToken|sectok)$|\[_token\]$/i.test(
    name,
  );
