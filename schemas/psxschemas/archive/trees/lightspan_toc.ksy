meta:
  id: lightspan_toc
  title: Lightspan directory
  file-extension: toc
  endian: le
  encoding: ASCII
doc: The directory of CD.DAT. A folder is a chain of entries, closed by a nameless one that leads back to its parent.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Lightspan Online Connection CD]
  evidence: spec
  companions: {data: '*.DAT'}
  detect:
    require: >-
      first.ofs_next >= 16 and first.ofs_next % 4 == 0 and first.ofs_next < _io.size
      and first_initial > 0x20 and first_initial < 0x7f and (first.len_body == -1 or first.ofs_next < 0x120)
      and root.links.last.entry.len_body == -2
  members:
    each: root.links.map(_.entry)
    if: _.name != ""
    name: _.name
    in: data
    offset: _.start * 0x800
    size: _.len_body
    children: {if: _.len_body == -1, each: _.folder.links.map(_.entry)}
seq:
  - {id: first, type: entry}
  - {id: root, type: chain(0)}
instances:
  first_initial: {pos: 12, type: u1}
types:
  chain:
    params:
      - {id: start, type: u4}
    seq:
      - id: links
        type: 'link(_index == 0 ? start : links[_index - 1].entry.ofs_next)'
        repeat: until
        repeat-until: _.entry.ofs_next == 0 or _index > _io.size / 16
  link:
    params:
      - {id: ofs_entry, type: u4}
    instances:
      entry: {pos: ofs_entry, type: entry}
  entry:
    seq:
      - {id: ofs_next, type: u4}
      - {id: len_body, type: s4, doc: '-1 for a folder or its end, and -2 for the end of the root.'}
      - {id: start, type: u4, doc: 'A file''s sector, or the offset of a folder''s first entry.'}
      - {id: name, type: strz}
    instances:
      folder: {pos: 0, type: chain(start), if: len_body == -1 and name != ""}
