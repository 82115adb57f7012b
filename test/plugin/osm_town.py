"""A small OpenStreetMap file."""

POINTS = [
    {"natural": "tree"},
    {"amenity": "recycling", "ref": "R1", "capacity": "40"},
    {"amenity": "waste_disposal"},
    {"highway": "crossing"},
]
AREAS = [
    {"building": "house", "building:levels": "2", "roof:levels": "1"},
    {"building": "apartments", "building:levels": "5", "roof:levels": "0", "shop": "bakery"},
    {"building": "yes", "amenity": "school"},
    {"building": "garage"},
    {"landuse": "forest"},
    {"amenity": "recycling", "ref": "R2", "capacity": "60"},
]
LINES = [{"highway": "residential"}, {"waterway": "stream"}]


def write(folder):
    """The features of each kind stand in a row, about 70 m apart."""
    nodes, ways = [], []

    def tagged(tags):
        return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())

    def node(x, y, tags):
        nodes.append(f'<node id="{len(nodes) + 1}" lon="{13 + x / 1e4}" lat="{52 + y / 1e4}">{tagged(tags)}</node>')
        return f'<nd ref="{len(nodes)}"/>'

    for place, tags in enumerate(POINTS):
        node(10 * place, -1, tags)
    for place, tags in enumerate(AREAS):
        ring = [node(10 * place + x, y, {}) for x, y in ((0, 0), (2, 0), (2, 1), (0, 1))]
        ways.append("".join([*ring, ring[0], tagged(tags)]))
    for place, tags in enumerate(LINES):
        ways.append(node(0, -2 - place, {}) + node(60, -2 - place, {}) + tagged(tags))
    body = nodes + [f'<way id="{number}">{way}</way>' for number, way in enumerate(ways, 1)]
    path = folder / "village.osm"
    path.write_text('<?xml version="1.0"?>\n<osm version="0.6">\n' + "\n".join(body) + "\n</osm>\n")
    return path
