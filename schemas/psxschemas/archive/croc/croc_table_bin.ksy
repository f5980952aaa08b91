meta:
  id: croc_table_bin
  title: Croc table
  endian: le
doc: The last one or two files of EXCLUDE.WAD. Their use is unknown.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  detect:
    require: >-
      num_entries > 0 and _io.size == 8 + num_entries * 24 and entries[0].values[0] == 0
      and checksum("sum32", _io.part(0, _io.size - 4)) == sum
seq:
  - {id: num_entries, type: u4}
  - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries}
  - {id: sum, type: u4}
types:
  entry:
    seq:
      - {id: values, type: s2, repeat: expr, repeat-expr: 12}
