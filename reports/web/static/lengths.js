// Lengths that a drawing gives, which are in metres.

import { work } from "./work.js";

const INCH = 0.0254;
const tidy = (number) => Number(number.toFixed(10));

export const isUs = () => work().units === "us";

// A length that is no round number of inches stays in metres, as rounding it could leave a sliver.
export function written(metres) {
  const inches = Number((metres / INCH).toFixed(2));
  if (!isUs() || Math.abs(inches * INCH - metres) > 1e-10) return `${tidy(metres)} m`;
  return inches % 12 ? `${inches} in` : `${inches / 12} ft`;
}

export const shown = (metres) => (isUs() ? `${Number((metres / INCH / 12).toFixed(2))} ft` : `${Number(metres.toFixed(3))} m`);
