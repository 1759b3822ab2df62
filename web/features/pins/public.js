// What other features may use: the controls that pin and release, for the list of lightpaths.
export { PinListed, PinMark, PinOne } from "./PinButtons.jsx";
export { RouteByHand } from "./RouteByHand.jsx";
