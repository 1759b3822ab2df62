"""One small file of each foreign format. Each has the line A - B - C and, if it can, traffic from A to C."""

import json

SNDLIB = """?SNDlib native format; type: network; version: 1.0
NODES (
  A ( 10.0 50.0 )
  B ( 11.0 51.0 )
  C ( 12.0 50.0 )
)
LINKS (
  L1 ( A B ) 0.00 0.00 0.00 0.00 ( 40.00 3.00 )
  L2 ( B C ) 0.00 0.00 0.00 0.00 ( )
)
DEMANDS (
  D1 ( A C ) 1 250.00 UNLIMITED
)
"""
SNDLIB_XML = """<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network"><networkStructure>
<nodes coordinatesType="pixel"><node id="A"><coordinates><x>1</x><y>2</y></coordinates></node>
<node id="B"/><node id="C"/></nodes>
<links><link><source>A</source><target>B</target></link><link><source>B</source><target>C</target></link></links>
</networkStructure>
<demands><demand><source>A</source><target>C</target><demandValue> 250.0 </demandValue></demand></demands>
</network>
"""
GML = """graph [ name "line"
  node [ id 0 label "A" Longitude 10 Latitude 50 ] node [ id 1 label "B" ]
  node [ id 2 label "C" graphics [ x 1 y 2 ] ]
  edge [ source 0 target 1 distance 5 ] edge [ source 1 target 2 ] edge [ source 2 target 2 ]
]
"""
GRAPHML = """<graphml xmlns:y="http://www.yworks.com/xml/graphml">
<key id="d0" for="node" attr.name="label"/><key id="d1" for="node"/>
<graph edgedefault="directed">
<node id="n0"><data key="d0">A</data></node><node id="B"/>
<node id="n2"><data key="d1"><y:ShapeNode><y:NodeLabel>C</y:NodeLabel></y:ShapeNode></data></node>
<edge source="n0" target="B"/><edge source="B" target="n0"/><edge source="B" target="n2"/>
</graph></graphml>
"""
N2P = """<network version="6">
<node id="9" name="ANYCASTORIGIN,"/><node id="2" name="A"/><node id="3" name="B"/><node id="4" name="C"/>
<layer name="IP" isDefaultLayer="true"><link id="20" originNodeId="2" destinationNodeId="4"/></layer>
<layer name="WDM"><link originNodeId="2" destinationNodeId="3" lengthInKm="5"/>
<link originNodeId="3" destinationNodeId="4"/><demand ingressNodeId="2" egressNodeId="4" offeredTraffic="250"/></layer>
</network>
"""
NODE_LINK = json.dumps(
    {
        "graph": {"demands": {"0": {"2": 250.0}}},
        "nodes": [{"id": at, "name": name, "pos": [at, 50]} for at, name in enumerate("ABC")],
        "edges": [{"source": 0, "target": 1, "dist": 5}, {"source": 1, "target": 2}],
    }
)
FLEX_NET_SIM = json.dumps(
    {
        "nodes": [{"id": at, "label": name} for at, name in enumerate("ABC")],
        "links": [{"src": one, "dst": other, "length": 5} for one, other in ((0, 1), (1, 0), (1, 2), (2, 1))],
    }
)
_LINE = ["trx A", "roadm A", "span 1", "amp", "span 2", "roadm B", "span 3", "roadm C", "trx C"]
_KINDS = {"trx": "Transceiver", "roadm": "Roadm", "span": "Fiber", "amp": "Edfa"}
GNPY = json.dumps(
    {
        "elements": [
            {"uid": uid, "type": _KINDS[uid.split()[0]], "params": {"length": "2500", "length_units": "m"}}
            for uid in _LINE
        ],
        "connections": [{"from_node": uid, "to_node": _LINE[at + 1]} for at, uid in enumerate(_LINE[:-1])],
        "path-request": [
            {
                "source": "trx A",
                "destination": "trx C",
                "path-constraints": {"te-bandwidth": {"path_bandwidth": 250e9}},
            }
        ],
    }
)
WITH_TRAFFIC = {"sndlib": SNDLIB, "sndlib-xml": SNDLIB_XML, "n2p": N2P, "node-link": NODE_LINK, "gnpy": GNPY}
SAMPLES = {
    **WITH_TRAFFIC,
    "gml": GML,
    "graphml": GRAPHML,
    "flex": FLEX_NET_SIM,
    "list": "from;to;km\nA;B;5,0\nB;C;\n",
    "matrix": ",A,B,C\nA,0,5,0\nB,5,0,1\nC,0,1,0\n",
}
