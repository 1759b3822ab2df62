"""Two tables of modes to start from. Slots are 12.5 GHz wide."""

from dataclasses import dataclass, replace

from wavelane.model.scenario import Mode, Scenario


@dataclass(frozen=True)
class ModeTable:
    title: str
    source: str
    modes: tuple[Mode, ...]
    guard_slots: int = 0

    def put_in(self, scenario: Scenario) -> Scenario:
        return replace(scenario, modes=self.modes, guard_slots=self.guard_slots)


MODE_TABLES = {
    "fixed-rates": ModeTable(
        "Fixed rates",
        "Three of the transponders of PyNet2Plan-lab, with its relative costs.",
        (
            Mode("100G", reach_km=3_000, cost=1, gbps=100, slots=4),
            Mode("400G", reach_km=2_500, cost=2.5, gbps=400, slots=8),
            Mode("800G", reach_km=150, cost=4.5, gbps=800, slots=8),
        ),
    ),
    "by-efficiency": ModeTable(
        "By spectral efficiency",
        "The four modulation formats of Net2Plan. Each bit more in a symbol halves the reach.",
        (
            Mode("BPSK", reach_km=9_600, gbps_per_slot=12.5),
            Mode("QPSK", reach_km=4_800, gbps_per_slot=25),
            Mode("8QAM", reach_km=2_400, gbps_per_slot=37.5),
            Mode("16QAM", reach_km=1_200, gbps_per_slot=50),
        ),
        guard_slots=1,
    ),
}
