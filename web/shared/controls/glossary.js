/** What the page's words mean, for someone who is new to them. @type {Record<string, string | undefined>} */
export const GLOSSARY = {
  wdm: "Wavelength-division multiplexing: many signals share one fiber, each on its own color of light.",
  node: "A place where fibers meet and traffic starts or ends, such as a city.",
  link: "A cable of optical fiber between two nodes.",
  fiber:
    "What carries the light on a link. With directed traffic, each direction of a link is a fiber of its own.",
  demand: "A request for lightpaths, which are connections of light, between two nodes.",
  duplex: "Each lightpath runs both ways, on one route and one wavelength.",
  directed: "Each lightpath runs one way, and the two directions of a link are loaded apart.",
  lightpath:
    "One connection of light between two nodes. It has a route, and a wavelength on each link of that route.",
  wavelength: "A color of light. One fiber carries many at once, but each for only one lightpath.",
  channels: "How many wavelengths, or slots, a fiber has. Lightpaths that find none free are left out.",
  carried:
    "How many of the demanded lightpaths the plan has room for. More is better, and this figure counts before all others.",
  pinned: "A pinned lightpath is in service: every later plan keeps it as it is, and is made around it.",
  full: "A fiber with a lightpath on every channel that it can use.",
  thz: "The frequency of the wavelength in terahertz, on the grid of ITU-T G.694.1.",
  wavelengths:
    "How many colors of light the fibers must carry. Lightpaths on the same fiber need different colors, so the busiest fiber sets the least. Fewer is better, and this figure counts first.",
  hops: "The links that lightpaths cross, added up over all routes. Fewer means shorter routes. This figure counts second.",
  km: "The length of all routes in kilometers, added up. With this objective it counts second, in place of hops.",
  converter: "A device at a node that changes a lightpath’s wavelength on its way.",
  converters:
    "How often a lightpath changes its wavelength on the way. Each change takes a costly device at a node. Fewer is better, and this figure counts third.",
  slots:
    "How much spectrum the fibers must have, in slots of usually 12.5 GHz. Each lightpath takes a block of adjacent slots, and this is the highest one in use. Fewer is better.",
  width: "The adjacent slots that one lightpath takes, with its guard.",
  "gb/s carried":
    "How many of the demanded gigabits a second the plan has room for. More is better, and this counts before the cost.",
  reach: "How far a signal can run before it is too weak and noisy to read, and must be regenerated.",
  "beyond reach": "A link that is longer than any signal can run. No lightpath can use it.",
  regenerator:
    "A device at a node that reads a lightpath’s signal and sends it on afresh, on any wavelength. It costs two transponders.",
  regenerators:
    "How often a signal is read and sent on afresh, so that no run is longer than its reach. Each time takes two transponders, whose cost counts before the spectrum.",
  "cannot regenerate": "A signal passes through such a node as it is, however far it has run.",
  regenerates: "Whether a lightpath may be regenerated at this node.",
  cost: "What the transponders cost. A transponder sends and receives a lightpath’s signal, and every run between regenerations has one at each end. Less is better, and this counts before the slots.",
  mode: "A way to run a transponder. A faster or narrower mode does not reach as far.",
  "guard slots": "Empty slots that are added to each lightpath in a mode, to keep it clear of its neighbor.",
  reserved: "Wavelengths held for backups, added up over the links. One that backups share counts once.",
  bound: "A number that no plan can beat, with a proof. A figure at its bound cannot be improved.",
  optimal:
    "It is proven that no plan carries more, that none carries as much for less cost or with fewer wavelengths, and that none as good has shorter routes.",
  "best so far": "The search has not finished, so a better plan may exist.",
  "time limit reached": "The search was cut short by the time limit under More options.",
  "out of date": "This plan was made before your last change.",
  baseline: "A plan that you have kept, to compare the figures and the loads of later plans with.",
  change: "Against the baseline if you have kept one, or else against the plan before your last change.",
  routing: "How each lightpath’s route is chosen.",
  assignment: "How wavelengths are given to the routes.",
  protection:
    "A backup route for each lightpath, in case a link is cut. Dedicated backups have wavelengths of their own. Shared ones take turns.",
  backup: "The route that a lightpath moves to when its working route fails.",
  load: "How many lightpaths a fiber carries, and so how many wavelengths it needs.",
  "load in slots": "How many slots the lightpaths on a fiber take together.",
  bottleneck: "The fibers with the highest load. A plan needs at least that many wavelengths.",
  "cannot convert": "A lightpath must keep its wavelength through such a node.",
  lost: "Lightpaths that the failure cuts off, with no backup that helps.",
  switched: "Lightpaths that move to their backup, and so are not lost.",
  restorable: "Those of the lost lightpaths for which a quick search finds a new route on spare wavelengths.",
  ended: "Lightpaths that end at the failed node, so that no plan could save them.",
  converts: "Whether a lightpath may change its wavelength at this node.",
  "worst loss": "The most lightpaths that are lost when one link is cut.",
};
