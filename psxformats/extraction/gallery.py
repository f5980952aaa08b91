"""Writes `index.html` and `manifest.json`."""

import json
from typing import Any

from psxformats.export.output import Output

PAGE, MANIFEST, PREVIEWS = "index.html", "manifest.json", "previews"


def write_gallery(output: Output, manifest: dict[str, Any]) -> None:
    from psxformats.templating import render

    with output.create((MANIFEST,)) as file:
        file.write(json.dumps(manifest, indent=1).encode())
    # A page opened from a file cannot load another, so it carries its own copy.
    with output.create((PAGE,)) as file:
        file.write(render("gallery/index.html", manifest=manifest).encode(errors="replace"))
