/** A tuning parameter. Any value in its range gives a correct result. */
export interface Parameter {
  default: number;
  least: number;
  most: number;
  whole: boolean;
  /** What it does, and why. */
  description: string;
}

export function whole(usual: number, least: number, most: number, description: string): Parameter {
  return { default: usual, least, most, whole: true, description };
}

export function real(usual: number, least: number, most: number, description: string): Parameter {
  return { default: usual, least, most, whole: false, description };
}
