// What other features may use: the way to traffic in Gb/s, from the table of modes.
export { UnitDialog } from "./UnitDialog.jsx";
