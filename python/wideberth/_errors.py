"""What wideberth raises."""

import importlib
from typing import Any


class InputError(ValueError):
    """Bad input. The message is the command's: it names the place and the cause."""

    __module__ = "wideberth"


def optional_module(name: str) -> Any:
    """Import a package that only some features need."""
    package = name.partition(".")[0]
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] != package:
            raise
        message = f"this needs {package}: pip install {package}"
        raise ModuleNotFoundError(message, name=package) from None
