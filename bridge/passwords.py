"""Passwords and keys in the addresses of layers, which belong in no log, paper or command. It needs no QGIS."""

import re

_SECRET = re.compile(
    r"""
    (?P<login> (?: :// | %3A%2F%2F ) [^/\s:@]* ) (?: : | %3A ) [^\s”]* (?= @ | %40 )   # http://user:password@host
    | (?P<oracle> \bOCI: \w+ ) / \S* (?= @ )
    | [ ,;&]? \b (?: password | passwd | pwd | http-header:authorization ) \s* =
        \s* (?: '(?: [^'\\] | \\. )*' | "[^"]*" | \{[^}]*\} | [^\s;&|”]* )
    | (?P<query> [?&] [\w-]* (?: token | key | secret | signature | sig ) = ) [^\s&|'"”]*
    """,
    re.IGNORECASE | re.VERBOSE,
)


def without_passwords(text: str) -> str:
    """The same text, with addresses that still name their server, user and table."""
    return _SECRET.sub(lambda found: found["login"] or found["oracle"] or found["query"] or "", text)
