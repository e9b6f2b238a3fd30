/** Whether a field's name is one that frameworks give to a CSRF token. Any other field may be the app's data. */
export const isCsrfField = (name: string): boolean =>
  /csrf|xsrf|^(_token|authenticity_token|__RequestVerificationToken|_wpnonce)$/i.test(name);
