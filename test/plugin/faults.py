"""A search to interrupt, and a log that acts at a given line."""

from kit import Log


def long_search(town):
    return {"DEMAND": town["buildings"], "CANDIDATES": town["plots"], "COUNT": 25, "TIME_LIMIT": 600}


class At(Log):
    """Does something when a stage begins."""

    def __init__(self, stage, action):
        super().__init__()
        self.stage, self.action = stage, action

    def setProgressText(self, text):
        if text.startswith(self.stage):
            self.action(self)
