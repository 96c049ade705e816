"""The `shearplane` command, which the package installs. `python -m shearplane` runs it too."""

import signal
import sys

from . import _native


def main() -> int:
    # Python's own handler would wait for the native code to return, and `serve` never does.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command_line(sys.argv)


if __name__ == "__main__":
    sys.exit(main())
