meta:
  id: xenogears_hidden
  title: Xenogears hidden directory
  endian: le
  bit-endian: le
  encoding: ASCII
doc: |
  A directory in sectors that the file system does not list. An entry with a negative size is a folder of the next
  ones.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Xenogears]
  evidence: spec
  detect:
    view: volume
    magic: {is: _XENOGEARS, at: 0xb804}
  members:
    each: directory.entries
    if: _.sector != 0 and not _.is_end
    offset: _.sector * 0x800
    size: _.size
    children: {if: _.size < 0, each: _.entries}
seq:
  - {id: file_system, size: 0xb800}
  - {id: id, type: strz, size: 0x800, doc: '`DS01_XENOGEARS` or `DS02_XENOGEARS`.'}
  - {id: directory, type: directory, size: 0x8000}
  - {id: shortcuts, type: u2, repeat: expr, repeat-expr: 0x3c, doc: 'Seem to be indexes of entries, or FFFFh.'}
  - {id: disc_number, type: u2}
types:
  directory:
    seq:
      - {id: entries, type: entry, repeat: until, repeat-until: _.is_end or _io.size - _io.pos < 7}
  entry:
    seq:
      - {id: sector, type: b24, doc: Zero if the entry is unused.}
      - {id: size, type: s4}
      - {id: entries, type: entry, repeat: expr, repeat-expr: -size, if: size < 0}
    instances:
      is_end: {value: sector == 0xffffff}
