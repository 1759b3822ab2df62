"""What a heading or a title suggests, in the languages that files come in most. It is evidence, not a verdict."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from wavelane.formats.readers.units import UNITS, one_word_rates
from wavelane.formats.roles import job_of

SOURCE, TARGET = -1, 1
_SIDES = {
    SOURCE: "source sources src from origin origen origem origine start ingress local quelle von zrodlo",
    TARGET: "target targets destination dst dest to destino destinazione sink egress remote ziel nach cel",
}
#: These tell a side only alone, or beside a word for a node: "B", "Site B", "City 2".
_MARKERS = {
    SOURCE: "a s u i o 1 one first near nodea aend",
    TARGET: "b z d t v j 2 two second far nodeb nodez bend zend",
}
#: A heading means the first of these that it has a word of: "source port" is a port, "link length" a length.
_MEANINGS = {
    "other": "port ports interface card shelf rack slot slots time arrival holding duration departure date year "
    "cost costs price capex opex eur usd loss attenuation att db dbm gain osnr snr gsnr pmd dispersion power "
    "delay latency ms rtt hop hops spans fibers fibres amplifiers amps amp priority class type mode modulation "
    "status state country region comment comments note notes remark remarks description owner vendor srlg risk "
    "availability reliability probability utilization population max min reach limit frequency thz ghz spacing "
    "system wavelength channel lambda degree kosten dampfung coste costo cout",
    "protection": "protection protected resilience resiliency schutz proteccion",
    "converts": "converts converter conversion",
    "regenerates": "regenerates regenerate regenerator regenerators regeneration regen",
    "lat": "lat latitude latitud latitudine breite breitengrad",
    "lon": "lon lng longitude longitudine langengrad",
    "length": "length lengths len distance distances dist distancia distanza lange laenge entfernung distanz longueur "
    "longitud comprimento lunghezza dlugosc odleglosc mileage",
    "count": "lightpaths circuits connections count quantity qty anzahl menge cantidad quantite quantidade",
    "channels": "wavelengths lambdas channels waves",
    "rate": "bandwidth bw bitrate datarate rate speed throughput volume erlang erlangs bandbreite debit",
    "capacity": "capacity kapazitat capacidad capacite",
    "traffic": "demand demands traffic trafico trafego traffico trafic verkehr bedarf demanda request requests "
    "services load lightpath",
    "value": "weight weights value val amount metric size gewicht wert peso valor poids",
    "index": "link links edge edges fiber fibre span cable route path circuit connection service row index idx unnamed",
    "code": "id code clli uid key no nr num number abbreviation abbr short",
    "name": "name label nombre nome nom nazwa",
    "node": "node nodes n site city town station location pop roadm oxc office vertex end endpoint knoten stadt "
    "standort nodo ciudad cidade citta ville noeud",
}
_MEANING_OF = {word: meaning for meaning, words in _MEANINGS.items() for word in words.split()}
_SIDE_OF, _MARKER_OF = (
    {word: side for side, words in each.items() for word in words.split()} for each in (_SIDES, _MARKERS)
)
_WHOLE = {"x": "x", "y": "y", "long": "lon", "#": "code", "n": "value", "xcoord": "x", "ycoord": "y"}
_TITLES = {
    "demands": "demand|traffic|request|service|lightpath|verkehr|bedarf",
    "links": r"link|edge|topolog|adjacen|distance|fib(er|re)|kanten|enlace",
    "nodes": r"node|\bsites?\b|\bcit(y|ies)|location|coordinat|\bpops?\b|knoten|nodo",
    "other": r"eqpt|equip|amplif|\bamps?\b|roadms|readme|notes?\b|summary|cost|\bports?\b|inventory|result|failure",
}


class Heading(NamedTuple):
    #: A key of `_MEANINGS`; or "x", "y", "" for no word at all, and "unknown".
    meaning: str = ""
    side: int = 0
    unit: str = ""
    #: Its side is in a word such as "from", which no node is called. "Site B" could be a node's name.
    is_plain_end: bool = False


def words_of(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z]([a-z]|\b))(?!B)", " ", text[:100])
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", one_word_rates(spaced)))
    return re.findall(r"[0-9]+|[^\W0-9_]+|[#/]", plain.replace("ł", "l"))


@lru_cache(4096)
def heading_of(text: str) -> Heading:
    words = words_of(text)
    bare = [word for word in words if word not in ("pos", "coordinate", "coord", "position", "node", "deg")]
    if whole := _WHOLE.get("".join(bare)):
        return Heading(whole)
    if re.search(r"(^| )(/|per) (km|kilomet|mi|m\b|ft|nm|span|hop)", " ".join(words)):
        return Heading("other")
    found = {_MEANING_OF.get(word) for word in words}
    side = _side(words, found)
    unit = next((UNITS[word] for word in reversed(words) if word in UNITS), "") if words != ["m"] else ""
    is_rate = job_of(unit) == "amount"
    if re.search(r"[0-9] ?(g|ge|gbe|gb|gbps)\b", " ".join(words)):  # "100G" heads a count of such circuits.
        found, unit = found - {"rate"} | {"count"}, ""
    elif unit:
        found = (
            found - {"count", "channels"} if is_rate and "/" not in words and "per" not in words else found
        )
        found.add("rate" if is_rate else "length")
    meaning = next((meaning for meaning in _MEANINGS if meaning in found), None)
    is_numbered = "code" in found or "#" in words
    if meaning in ("count", "channels") and ("index" in found and "count" in words):
        meaning = "other"  # "Fiber count"
    elif meaning in (None, "traffic", "index", "code", "name") and side:
        meaning = "node"
    elif meaning == "traffic" and (is_numbered or "name" in found):
        counts = words[0] in ("number", "num", "no", "nr", "#") and words[-1].endswith("s")
        meaning = "count" if counts else "index"  # "Number of demands", but "Demand number"
    elif meaning is None:
        meaning = "unknown" if sum(map(len, filter(str.isalpha, words))) > 2 or not text.isascii() else ""
    return Heading(meaning, side, unit, meaning == "node" and any(word in _SIDE_OF for word in words[:3]))


def _side(words: list[str], found: set[str | None]) -> int:
    if side := next(filter(None, map(_SIDE_OF.get, words)), 0):
        return side
    may_be_marked = found & {"node", "code", "name", "lat", "lon"} or len(words) == 1
    if may_be_marked and (side := next(filter(None, map(_MARKER_OF.get, reversed(words))), 0)):
        return side
    return TARGET if "end" in words else 0


def role_in(title: str) -> str:
    """What a file's or a sheet's name says that it holds: a table's role, "other", or nothing."""
    words = " ".join(words_of(title))
    said = [role for role, pattern in _TITLES.items() if re.search(pattern, words)]
    return "" if not said or said[:2] == ["demands", "links"] else said[0]
