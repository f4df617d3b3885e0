"""Make the disk behave as those of Windows and macOS do. Git itself still sees the real one."""

import builtins
import io
import os
import unicodedata


def without_links(monkeypatch):
    def refuse(*arguments, **settings):
        raise OSError(1314, "A required privilege is not held by the client")

    monkeypatch.setattr(os, "symlink", refuse)


def without_letter_case(monkeypatch, top):
    """Below `top`, a file is found under any letter case and in either Unicode form."""
    top, listdir = os.path.join(top, ""), os.listdir

    def fold(name):
        return unicodedata.normalize("NFC", name).casefold()

    def stored(path):
        if not isinstance(path, str) or not os.path.abspath(path).startswith(top):
            return path
        found = top
        for name in os.path.abspath(path)[len(top) :].split(os.sep):
            try:
                found = os.path.join(found, next((one for one in listdir(found) if fold(one) == fold(name)), name))
            except OSError:
                return path
        return found

    for module, name in ((os, "stat"), (os, "lstat"), (os, "scandir"), (builtins, "open"), (io, "open")):
        call = getattr(module, name)
        monkeypatch.setattr(module, name, lambda path, *more, call=call, **flags: call(stored(path), *more, **flags))
