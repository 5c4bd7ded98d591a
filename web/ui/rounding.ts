/** A difference below this share of the quantities compared is put down to floating point. */
export const DUST = 1e-9;

export const isBelow = (value: number, other: number): boolean => value < other * (1 - DUST);

/** 0, for a value that is only dust beside `scale`. */
export const withoutDust = (value: number, scale: number): number => (Math.abs(value) > scale * DUST ? value : 0);
