"""How large an input may be. Each limit is checked before the work starts."""

from typing import NamedTuple

from wavelane.model.errors import InputError, shown

MAX_NODES = 1_000
MAX_LINKS = 5_000
MAX_LIGHTPATHS = 200_000
#: Of all the routes of a plan together. It bounds the job of solving, and never what a scenario may hold.
MAX_HOPS = 20_000_000
#: Each hop of a shared backup is compared for each hop of its working path.
MAX_SHARING_HOP_PAIRS = 100_000_000
MAX_CHANNELS = 10_000
MAX_RISKS_OF_LINK = 100
MAX_MODES = 50
#: The widths of all the lightpaths together.
MAX_SLOTS = 200_000
MAX_GBPS = 100_000_000
MAX_COST = 1_000_000_000
MAX_FILE_MB = 20
MAX_FILE_BYTES = MAX_FILE_MB * 1_000_000
#: A browser holds no text of much more than 500 MB, and a file reaches the engine as base64.
MAX_PLAN_BYTES_IN_PAGE = 200_000_000
MAX_LINES = 1_000_000
MAX_ROWS = 210_000
MAX_JSON_OBJECTS = 400_000
MAX_JSON_CONTAINERS = 1_000_000
MAX_NAME_LENGTH = 200
MAX_LINK_KM = 1_000_000
MAX_SEED = 2**53 - 1  # What a JavaScript number holds exactly.
#: For a solve and for the two fronts. At Python's usual 700, looking for cycles takes up to half the time.
OBJECTS_BETWEEN_COLLECTIONS = 200_000


class Room(NamedTuple):
    """What one file may hold."""

    bytes: int = MAX_FILE_BYTES
    json_objects: int = MAX_JSON_OBJECTS
    json_containers: int = MAX_JSON_CONTAINERS


USUAL_ROOM = Room()


def check_count(count: int, limit: int, things: str) -> None:
    if count > limit:
        amount = f"{count:,}" if count.bit_length() <= 128 else shown(count) + " of"
        raise InputError(f"{amount} {things} is past the limit of {limit:,}")


def check_hops(count: int) -> None:
    if count > MAX_HOPS:
        raise InputError(
            f"the routes would take at least {count:,} hops in all, which is past a plan's limit of {MAX_HOPS:,}; "
            "plan fewer lightpaths at a time"
        )


def check_sharing(hop_pairs: int) -> None:
    if hop_pairs > MAX_SHARING_HOP_PAIRS:
        raise InputError(
            f"the routes are too long to share backups: working hops times backup hops come to {hop_pairs:,}, which "
            f"is past the limit of {MAX_SHARING_HOP_PAIRS:,}; choose dedicated protection, or plan fewer lightpaths"
        )


def check_file_size(size: int, limit: int = MAX_FILE_BYTES) -> None:
    if size > limit:
        raise InputError(f"the file is larger than the limit of {limit // 1_000_000:,} MB")


def check_whole(value: object, low: int, high: int, place: str) -> int:
    if type(value) is not int or not low <= value <= high:
        raise InputError(f"{place}: must be a whole number from {low:,} to {high:,}, not {shown(value)}")
    return value


def check_real(value: object, low: float, high: float, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not low <= value <= high:
        raise InputError(f"{place}: must be a number from {low:,.0f} to {high:,.0f}, not {shown(value)}")
    return value


def check_positive(value: object, high: float, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0.001 <= value <= high:
        raise InputError(f"{place}: must be a number from 0.001 to {high:,.0f}, not {shown(value)}")
    return value


def check_reach(km: object, place: str) -> float:
    return check_positive(km, MAX_LINK_KM * MAX_NODES, place)


def check_seed(seed: object) -> int:
    return check_whole(seed, -MAX_SEED, MAX_SEED, "seed")


def check_channels(count: object, place: str) -> int:
    return check_whole(count, 1, MAX_CHANNELS, place)
