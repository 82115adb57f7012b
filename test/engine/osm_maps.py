"""Writes small .osm files. Places are metres east and north of 9° E, 50° N."""

from xml.sax.saxutils import quoteattr


class OsmMap:
    def __init__(self):
        self._nodes, self._ways, self._relations = {}, [], []

    def node(self, x, y, **tags):
        number, own = self._nodes.setdefault((x, y), (len(self._nodes) + 1, {}))
        own |= tags
        return number

    def way(self, *places, **tags):
        self._ways.append(([self.node(*place) for place in places], tags))
        return len(self._ways)

    def relation(self, *members, **tags):
        """A member is its role, and a way's number or a node's place."""
        kinds = [
            (role, *(("way", one) if isinstance(one, int) else ("node", self.node(*one)))) for role, one in members
        ]
        self._relations.append((kinds, tags))

    def restriction(self, kind, start, via, end, **tags):
        self.relation(("from", start), ("via", via), ("to", end), type="restriction", restriction=kind, **tags)

    def area(self, x, y, width, height, /, **tags):
        self.way((x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y), **tags)

    def save(self, path, order=1):
        """Two underscores in a key stand for a colon. With `order` -1 the ids are those of unsaved edits."""

        def tagged(tags):
            return "".join(
                f'<tag k="{key.replace("__", ":")}" v={quoteattr(str(value))}/>' for key, value in tags.items()
            )

        lines = [
            f'<node id="{order * number}" lat="{50 + y / 111_229:.7f}" lon="{9 + x / 71_696:.7f}">{tagged(tags)}</node>'
            for (x, y), (number, tags) in self._nodes.items()
        ]
        for number, (nodes, tags) in enumerate(self._ways, 1):
            refs = "".join(f'<nd ref="{order * node}"/>' for node in nodes)
            lines.append(f'<way id="{order * number}">{refs}{tagged(tags)}</way>')
        for number, (members, tags) in enumerate(self._relations, 1):
            listed = "".join(
                f'<member type="{kind}" ref="{order * ref}" role="{role}"/>' for role, kind, ref in members
            )
            lines.append(f'<relation id="{order * number}">{listed}{tagged(tags)}</relation>')
        path.write_text('<?xml version="1.0"?>\n<osm version="0.6">\n' + "\n".join(lines) + "\n</osm>\n", "utf-8")
        return path


def place(x, y):
    """As a tool takes a point."""
    return f"{9 + x / 71_696:.7f},{50 + y / 111_229:.7f} [EPSG:4326]"


def two_towns():
    """Åby lies west of x = 400, with a ring of streets, a dead end and two districts; Eastby is 3 km away."""
    made = OsmMap()
    made.way((0, 0), (200, 0), (400, 0), (400, 200), (0, 200), (0, 0), highway="residential", name="Ring Road")
    made.way((200, 0), (200, 150), highway="residential", name="Blind Lane", maxspeed=30, surface="asphalt")
    made.way((0, 200), (0, 300), highway="residential", name="Weak Street", maxweight=3.5)
    made.area(20, 10, 10, 10, building="house")
    made.area(60, 10, 20, 20, building="apartments", building__levels=5)
    made.area(100, 10, 20, 20, building="apartments", building__flats=10)
    made.area(210, 100, 20, 10, building="yes")
    made.area(10, 280, 10, 10, building="house")
    made.area(140, 10, 5, 5, building="garage")
    made.area(300, 100, 80, 80, landuse="industrial")
    made.area(310, 110, 20, 20, building="yes")
    made.area(250, 10, 30, 30, building="retail", shop="supermarket", name="Netto")
    made.area(30, 150, 30, 30, amenity="parking")
    made.area(90, 150, 30, 30, amenity="parking", access="private")
    made.node(50, -5, amenity="recycling", recycling__glass_bottles="yes", recycling__cans="no")
    made.node(55, -5, amenity="recycling", recycling__paper="yes")
    made.node(700, 0, amenity="recycling")
    made.area(-50, -50, 500, 400, boundary="administrative", admin_level=8, name="Åby")
    made.area(-50, -50, 250, 400, boundary="administrative", admin_level=10, name="West")
    made.area(200, -50, 250, 400, boundary="administrative", admin_level=10, name="East")
    made.node(3400, 0, place="hamlet", name="Eastby")
    made.way((3300, 0), (3800, 0), highway="residential", name="Empty Road")
    made.area(3310, 10, 10, 10, building="house")
    return made
