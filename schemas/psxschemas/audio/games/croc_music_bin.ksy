meta:
  id: croc_music_bin
  title: Croc music positions
  file-extension: bin
  endian: le
doc: Rising numbers, perhaps the sectors at which the songs start in the XA files, then 600 or 750, then zeros.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Croc]
  evidence: spec
  detect:
    require: len_values == 0x118 and _io.size >= 0x11c and _io.size <= 0x120
    weak: not present(checksum) or checksum != checksum("sum32", bytes(0, 0x11c)) or not values.slice(0, 3).is_sorted
    names: [MUSIC.BIN, MAGMUS.BIN]
  checks:
    - that: not present(checksum) or checksum == checksum("sum32", bytes(0, 0x11c))
      else: its checksum is wrong
seq:
  - {id: len_values, type: u4}
  - {id: values, type: u4, repeat: expr, repeat-expr: len_values / 4}
  - {id: checksum, type: u4, if: _io.size >= len_values + 8, doc: The sum of the bytes before it. The copy in EXCLUDE.WAD has none.}
