/**
 * All that the sandbox's frame does: it starts the worker, which inherits the frame's origin and policy, and
 * hands it a port to the page. It is text because the build puts its hash in the page's policy.
 */
export const FRAME_SCRIPT = `
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.onerror = (event) => {
    event.preventDefault();
    ports[1].postMessage(event.message || "The browser did not start its worker.");
  };
  worker.postMessage(null, [ports[0]]);
};
`;
