"""The command line: thin commands over the rest of the package."""

import atexit
import gc
import os
import sys
from contextlib import suppress

# A check makes millions of small objects that live until it ends, so frequent collections would find nothing.
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


def main() -> int:
    """Runs the command in `sys.argv`. It tunes the garbage collector, so it is for a process that does nothing else."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        # Imported here, so that Ctrl-C during start-up gives no traceback.
        from calclint.cli.entry import run

        return run(sys.argv[1:])
    except KeyboardInterrupt:
        return 130
    finally:
        # Spares the collection that Python makes as it exits.
        gc.freeze()


def script() -> int:
    """The `calclint` script, which ends without Python freeing each module and object in turn."""
    code: int | None = None

    # Registered before the libraries' handlers, it runs after them, and after threads and a profiler's report.
    @atexit.register
    def leave() -> None:
        if code is not None:
            for stream in filter(None, (sys.stdout, sys.stderr)):
                with suppress(OSError, ValueError):
                    stream.flush()
            os._exit(code)

    return (code := main())
