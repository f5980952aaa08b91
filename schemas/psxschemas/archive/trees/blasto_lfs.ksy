meta:
  id: blasto_lfs
  title: Blasto directory
  file-extension: lfs
  endian: le
  encoding: ASCII
doc: Lists of files and folders, each closed by an end mark. The data is in BLASTO.DAT.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Blasto]
  evidence: spec
  companions: {data: '*.DAT'}
  detect:
    require: >-
      _io.size % 24 == 0 and _io.size >= 48 and printable(first_name)
      and (first_name.length > 1 or entries[0].start < 0)
      and entries[0].start * -24 < _io.size and (entries[0].start >= 0 or entries[0].len_body == 0)
  members:
    each: entries
    if: not _.is_end
    name: text(_.label)
    in: data
    offset: _.start
    size: _.len_body
    children: {if: _.start < 0, each: _.entries}
seq:
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_end}
instances:
  first_name: {pos: 0, type: strz, size: 16}
types:
  entry:
    seq:
      - {id: label, size: 16, doc: A name. One that starts with 00h or 80h is the end mark.}
      - {id: start, type: s4, doc: 'A file''s offset, or the negated index of a folder''s first entry.'}
      - {id: len_body, type: u4}
    instances:
      is_end: {value: 'label[0] & 0x7f == 0'}
      entries: {pos: start * -24, type: entry, repeat: until, repeat-until: _.is_end, if: start < 0 and not is_end}
