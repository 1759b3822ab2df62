"""Seeded topologies and traffic."""

from wavelane.generators.topologies import topology
from wavelane.generators.traffic import scaled, with_traffic

__all__ = ["scaled", "topology", "with_traffic"]
