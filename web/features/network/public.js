// What other features may use: the way to the suggested links, from the lightpaths that are left out.
export { SuggestButton } from "./Suggestions.jsx";
