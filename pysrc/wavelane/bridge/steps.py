"""The paper's algorithms, step by step."""

from wavelane.bridge.protocol import Operations

OPERATIONS: Operations = {}
