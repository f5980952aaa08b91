meta:
  id: parasite_eve_2_stm
  title: Parasite Eve 2 sound stream
  endian: le
doc: |
  An optional sector of timing values, pairs of chunks, and a closing sample. The data looks like SPU ADPCM with a
  chunk for each of two channels, but neither that nor the rate is established.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Parasite Eve 2]
  evidence: spec
  detect:
    require: (mark == 0x4d545302 or mark_after_timing == 0x4d545302) and chunks.size > 1
seq:
  - {id: timing, type: u4, repeat: expr, repeat-expr: 512, if: mark != 0x4d545302, doc: 'Rising, or FFFFFFFFh.'}
  - id: chunks
    type: chunk
    repeat: until
    repeat-until: _io.eof or (_.index + 1 >= _.num_indexes and _.side == 1)
  - {id: extra, type: extra, if: _io.size - _io.pos >= 0x40}
instances:
  mark: {pos: 8, type: u4}
  mark_after_timing: {pos: 0x808, type: u4}
types:
  chunk:
    seq:
      - {id: index, type: u4, doc: 'From 0, and the same for both of a pair.'}
      - {id: num_indexes, type: u4}
      - {id: signature, contents: [2, STM]}
      - {id: side, type: u1, doc: 0 and 1 in turn.}
      - {id: num_sectors, type: u1, doc: With this header.}
      - {id: unknown, type: u1, doc: '00h, 01h, 11h, 20h or 21h.'}
      - {id: unknown_2, type: u1, doc: A0h or C0h.}
      - {id: data, size: num_sectors * 0x800 - 16}
  extra:
    seq:
      - {id: count, type: u4, doc: Perhaps of samples.}
      - {id: len_data, type: u4}
      - {id: unused, size: 0x38}
      - {id: data, size: 'len_data < _io.size - _io.pos ? len_data : _io.size - _io.pos'}
