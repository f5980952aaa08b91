"""The content of an ECM file. It has no index, so one quick pass over its records makes one."""

import numpy as np

from psxcodecs.core import CodecError, as_array
from psxcodecs.disc import ecm
from psxcodecs.disc.crc import edc
from psxformats.errors import Error, at_byte
from psxformats.sources.blocks import BlockSource, RunningChecksum
from psxformats.sources.source import CHUNK_SIZE, Source


class _Edc:
    value = 0

    def update(self, data: bytes | memoryview, /) -> None:
        self.value = edc(as_array(data), self.value)

    def digest(self) -> bytes:
        return self.value.to_bytes(4, "little")


class EcmSource(BlockSource):
    checks_blocks = False

    def __init__(self, records: Source, path: str) -> None:
        self._records = records
        state, position = np.zeros(4, np.int64), -1
        states = [state[None].copy()]
        while state[ecm.KIND] >= 0 and state[ecm.INPUT] > position:
            position = int(state[ecm.INPUT])
            states.append(ecm.scan(records.read(position, CHUNK_SIZE), state))
        self._states = np.concatenate([*states, state[None]])
        self._edc = records.read(int(state[ecm.INPUT]), 4) if state[ecm.KIND] == ecm.ENDED else b""
        # False if the records stop, or stop making sense, before their end code and checksum.
        self.is_complete = len(self._edc) == 4
        super().__init__(self._states[:, ecm.OUTPUT].tolist(), int(state[ecm.OUTPUT]), path)

    def _checksum(self) -> RunningChecksum | None:
        return RunningChecksum("checksum", _Edc(), self._edc) if self.is_complete else None

    def _unpack(self, first: int, end: int) -> bytes:
        state = self._states[first]
        span, offset = self._states[end] - state, int(state[ecm.INPUT])
        try:
            return ecm.expand(self._records.read(offset, int(span[ecm.INPUT])), state, int(span[ecm.OUTPUT]))
        except CodecError as fault:
            raise Error(str(fault), self.path, at_byte(offset)) from None
