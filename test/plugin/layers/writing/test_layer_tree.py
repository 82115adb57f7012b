"""Where results appear in the layer panel."""

from kit import TEMPORARY, street


def test_layers_load_named_and_in_order(project):
    import processing

    outputs = dict.fromkeys(("SERVICE_AREAS", "SITES", "LINES", "ASSIGNMENTS"), TEMPORARY)
    for _ in range(2):
        processing.runAndLoadResults("dropsite:fewestsites", {**street(), **outputs})
    groups = project.layerTreeRoot().children()
    assert [group.name() for group in groups] == ["Fewest sites 2", "Fewest sites"]
    assert [node.name() for node in groups[0].children()] == ["Sites", "Assignments", "Lines to sites", "Service areas"]
    assert groups[0].children()[0].layer().labelsEnabled()
