// The paths of icons in a box of 24 by 24.

export const RING = 'M12 2.5a9.5 9.5 0 1 0 0 19 9.5 9.5 0 0 0 0-19';
export const INFORMATION = `${RING}M12 11v5.5m0-9h0`;
