meta:
  id: gran_turismo_2_vol
  title: Gran Turismo 2 GTFS
  file-extension: vol
  endian: le
  bit-endian: le
  encoding: ASCII
doc: A list of extents and a tree of names. The first two extents are those lists, and the last marks the end.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Gran Turismo 2]
  evidence: spec
  members:
    each: entries
    if: _.name != ".."
    name: _.name
    offset: extents[_.index].sector * 0x800
    size: (extents[_.index + 1].sector - extents[_.index].sector) * 0x800 - extents[_.index].len_padding
    children: {if: _.is_folder, each: _.entries}
seq:
  - {id: signature, contents: [GTFS, 0, 0, 0, 0]}
  - {id: num_extents, type: u2}
  - {id: num_names, type: u2}
  - {id: reserved, type: u4}
  - {id: extents, type: extent, repeat: expr, repeat-expr: num_extents}
instances:
  ofs_names: {value: 'extents[1].sector * 0x800'}
  entries: {pos: ofs_names, type: entry, repeat: until, repeat-until: _.is_last, if: num_names > 0}
types:
  extent:
    seq:
      - {id: len_padding, type: b11, doc: In its last sector.}
      - {id: sector, type: b21}
  entry:
    seq:
      - {id: timestamp, type: u4, doc: Probably seconds since 1970.}
      - {id: index, type: u2, doc: 'A file''s extent, or a folder''s first entry.'}
      - {id: is_folder, type: b1}
      - {id: unused, type: b6}
      - {id: is_last, type: b1}
      - {id: name, type: strz, size: 25}
    instances:
      entries:
        pos: _root.ofs_names + index * 32
        type: entry
        repeat: until
        repeat-until: _.is_last
        if: is_folder and name != ".."
