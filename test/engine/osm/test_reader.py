"""OpenStreetMap files as they really come."""

import bz2
import gzip
import re

import osmium
import pytest
import shapely
from dropsite_engine.messages import InputError
from dropsite_engine.osm.reader import read
from dropsite_engine.records.osm import OsmJob
from osm_maps import OsmMap, two_towns

WORLD = [-180, -90, 180, 90]


def everything(path, box=WORLD):
    return read(OsmJob(str(path), ["amenity"], ["highway"], ["building", "boundary"], box, box))


def listed(answer):
    return [
        sorted(zip(part.ids, map(str, part.tags), part.shapes)) for part in (answer.points, answer.lines, answer.areas)
    ]


@pytest.fixture
def town(tmp_path):
    return two_towns().save(tmp_path / "town.osm")


def changed(path, change):
    path.write_text(change(path.read_text("utf-8")), "utf-8")
    return path


@pytest.mark.parametrize("name", ["town.osm.gz", "town.osm.bz2", "interpreter", "town.osm.pbf", "Jürgen's.osm"])
def test_every_format_gives_the_same(name, town):
    other, pack = town.with_name(name), {".gz": gzip.compress, ".bz2": bz2.compress}
    if other.suffix == ".pbf":
        with osmium.SimpleWriter(str(other)) as writer:
            osmium.apply(str(town), writer)
    else:
        other.write_bytes(pack.get(other.suffix, bytes)(town.read_bytes()))
    assert listed(everything(other)) == listed(everything(town))
    other.write_bytes(other.read_bytes()[:-60])
    with pytest.raises(InputError, match="cut short"):
        everything(other)


def test_ways_may_come_before_their_nodes_and_twice(town):
    def as_overpass(text):
        head, root, *elements, end = text.splitlines()
        return "\n".join([head, root, *elements[::-1], *elements[::2], end])

    expected = listed(everything(town))
    assert listed(everything(changed(town, as_overpass))) == expected


def test_what_an_editor_has_added_counts_and_what_it_has_deleted_does_not(town, tmp_path):
    whole = everything(town)
    edits = two_towns().save(tmp_path / "edits.osm", order=-1)
    assert everything(edits).areas.shapes == whole.areas.shapes
    deleted = everything(changed(town, lambda text: text.replace('<way id="4"', '<way action="delete" id="4"')))
    assert set(whole.areas.ids) - set(deleted.areas.ids) == {"w4"}


def test_a_way_ends_where_its_nodes_are_missing(tmp_path):
    (made := OsmMap()).way(*((x, 0) for x in range(0, 600, 100)), highway="residential")
    made.area(0, 10, 10, 10, building="house")
    found = everything(changed(made.save(tmp_path / "cut.osm"), lambda text: re.sub('<node id="[348]".*', "", text)))
    assert (shapely.length(shapely.from_wkb(found.lines.shapes)) * 71_696).round().tolist() == [100, 100]
    assert found.areas.ids == []
    assert found.cut_buildings == 1
    assert found.cut_lines == 1


def test_a_multipolygon_is_joined_from_its_ways_with_its_yard(tmp_path):
    made = OsmMap()
    halves = made.way((0, 0), (30, 0), (30, 30)), made.way((0, 0), (0, 30), (30, 30))
    yard = made.way((10, 10), (20, 10), (20, 20), (10, 20), (10, 10))
    made.relation(*(("outer", half) for half in halves), ("inner", yard), type="multipolygon", building="yes")
    made.relation(("outer", halves[0]), ("outer", 99), type="multipolygon", building="yes")
    found = everything(made.save(tmp_path / "block.osm"))
    assert found.areas.ids == ["r1"]
    assert shapely.from_wkb(found.areas.shapes[0]).area * 71_696 * 111_229 == pytest.approx(800, abs=2)
    assert found.cut_buildings == 1


def test_only_what_touches_the_box_is_kept(town):
    assert [tags.get("name") for tags in everything(town, [9.04, 49, 10, 51]).lines.tags] == ["Empty Road"]


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("</osm>", "<remark> runtime error: Query timed out </remark></osm>", "incomplete download.*timed out"),
        ('<nd ref="1"/>', '<nd ref="1" lat="50" lon="9"/>', "out geom"),
        ("<osm ", "<html ", "no OpenStreetMap file"),
    ],
)
def test_what_is_refused(old, new, told, town):
    with pytest.raises(InputError, match=told):
        everything(changed(town, lambda text: text.replace(old, new)))
