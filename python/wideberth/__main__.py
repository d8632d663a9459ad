"""The `wideberth` command."""

import os
import signal
import sys

from wideberth._native import core


def main() -> int:
    # Python's handler would only be heard once the command had ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return core.run_command([os.fsencode(word) for word in sys.argv])


if __name__ == "__main__":
    sys.exit(main())
