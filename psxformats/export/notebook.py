"""How assets show themselves in a notebook."""

import base64
import html
import tempfile
from pathlib import Path

from psxformats.assets.asset import Asset
from psxformats.assets.image import Image
from psxformats.assets.sound import Sound

_MEMBERS_SHOWN = 200


def mime_bundle(asset: Asset) -> dict[str, str]:
    if isinstance(asset, Image):
        return {"image/png": _exported(asset, "png")}
    if isinstance(asset, Sound):
        return {"text/html": f'<audio controls src="data:audio/wav;base64,{_exported(asset, "wav")}"></audio>'}
    if not asset.members:
        return {}
    rows = [
        f"<tr><td style='text-align:left'>{html.escape(member.path)}<td>{member._entry.size or ''}"
        for member in asset.members[:_MEMBERS_SHOWN]
    ]
    more = len(asset.members) - len(rows)
    rows += [f"<tr><td>and {more} more<td>"] if more else []
    return {"text/html": f"<p>{html.escape(repr(asset))}</p><table><tr><th>Member<th>Bytes{''.join(rows)}</table>"}


def _exported(asset: Asset, extension: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"shown.{extension}")
        asset.export(path, palette=0)
        return base64.b64encode(path.read_bytes()).decode()
