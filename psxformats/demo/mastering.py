"""Lays files out as a data track, with an ISO 9660 file system one folder deep."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from psxcodecs.disc.sector_codes import fill_codes
from psxformats.demo.files import packed, sector
from psxformats.sources.sectors import DATA_SIZE, HEADER_SIZE, LEAD_IN, XA_SIZE, blank_sectors

# Ordinary bytes, or the 2336-byte sectors of a stream.
Content = bytes | list[bytes]

_DESCRIPTOR, _PATH_TABLES, _ROOT = 16, 18, 20
_DATE = {"year": 95, "month": 9, "day": 29}


def data_track(files: Mapping[str, Content], label: str) -> bytes:
    folders = sorted({path.rpartition("/")[0] for path in files} | {""})
    extents = {folder: _ROOT + index for index, folder in enumerate(folders)}
    records = {folder: {"\0": _record("\0", extents[folder]), "\1": _record("\1", _ROOT)} for folder in folders}
    records[""] |= {folder: _record(folder, extents[folder]) for folder in folders[1:]}
    body: list[bytes] = []
    for path, content in files.items():
        folder, _, name = path.rpartition("/")
        size = len(content) if isinstance(content, bytes) else len(content) * DATA_SIZE
        records[folder][name] = _record(f"{name};1", _ROOT + len(folders) + len(body), size, isinstance(content, list))
        body += _data_sectors(content) if isinstance(content, bytes) else content
    body += [sector(b"", data=1)] * LEAD_IN
    tables = [_path_table(extents, order) for order in ("little", "big")]
    count = _ROOT + len(folders) + len(body)
    primary = _twice(
        num_sectors=count, set_size=1, sequence_number=1, block_size=DATA_SIZE, len_path_table=len(tables[0])
    )
    primary |= {"version": 1, "system_id": "PLAYSTATION", "volume_id": label}
    primary |= {"path_tables": [_PATH_TABLES, 0], "path_tables_be": [_PATH_TABLES + 1, 0]}
    primary |= {"root": _record("\0", _ROOT, with_xa=False), "structure_version": 1, "xa_signature": "CD-XA001"}
    terminator = packed("iso9660", descriptor_type=255, primary=b"\1")[_DESCRIPTOR * DATA_SIZE :]
    directories = [b"".join(record for _, record in sorted(records[folder].items())) for folder in folders]
    system = [packed("iso9660", descriptor_type=1, primary=primary), terminator, *tables, *directories]
    stored = b"".join([*(each for part in system for each in _data_sectors(part)), *body])
    sectors = blank_sectors(0, count, mode=2)
    sectors[:, HEADER_SIZE:] = np.frombuffer(stored, np.uint8).reshape(count, XA_SIZE)
    fill_codes(sectors)
    return sectors.tobytes()


def _data_sectors(data: bytes) -> list[bytes]:
    return [sector(data[start : start + DATA_SIZE], data=1) for start in range(0, len(data), DATA_SIZE)]


def _twice(**numbers: int) -> dict[str, Any]:
    return numbers | {f"{name}_be": number for name, number in numbers.items()}


def _record(name: str, extent: int, size: int | None = None, is_stream: bool = False, with_xa: bool = True) -> bytes:
    """With no size, it is a folder."""
    values = _twice(extent=extent, len_data=size or DATA_SIZE, sequence_number=1)
    values |= {"recorded": _DATE, "is_directory": size is None, "len_name": len(name), "name": name}
    if len(name) % 2 == 0:
        values["name_padding"] = b"\0"
    if with_xa:
        kind = {"is_directory": size is None, "is_interleaved": is_stream, "is_form_1": not is_stream}
        values["xa"] = kind | {"permissions": 0x555, "signature": b"XA", "file_number": is_stream}
    record = packed("iso9660", "record", **values)
    return packed("iso9660", "slot", len_record=len(record) + 1, body=record)


def _path_table(extents: Mapping[str, int], order: Any) -> bytes:
    """The console finds folders through this table. Reading a disc does not need it, so no schema has it."""
    names = {extent: folder.encode() or b"\0" for folder, extent in extents.items()}
    return b"".join(
        bytes([len(name), 0]) + extent.to_bytes(4, order) + (1).to_bytes(2, order) + name + bytes(len(name) % 2)
        for extent, name in names.items()
    )
