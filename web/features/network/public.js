// What other features may use: the way to the suggested links, from the lightpaths that are left out,
// and to the links that lack a length.
export { missingLengths } from "./MissingLengths.jsx";
export { SuggestButton } from "./Suggestions.jsx";
