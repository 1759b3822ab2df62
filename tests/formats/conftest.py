import pytest

import wavelane


@pytest.fixture
def read(tmp_path):
    """Load a network, and perhaps traffic, from text or bytes in files whose names tell nothing."""

    def load(network, demands=None, **choices):
        paths = []
        for name, contents in (("one", network), ("two", demands)):
            if contents is not None:
                paths.append(tmp_path / f"{name}.dat")
                paths[-1].write_bytes(contents.encode() if isinstance(contents, str) else contents)
        notices = []
        scenario = wavelane.load(*paths, on_notice=notices.append, **choices)
        load.said = " ".join(notices)
        return scenario

    return load
