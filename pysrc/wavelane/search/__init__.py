"""The parts of routing `optimize`: a flow of lightpaths, and the local searches that improve it."""
