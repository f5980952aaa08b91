meta:
  id: baseball_2000_toc
  title: Interplay Baseball 2000 directory
  file-extension: toc
  endian: le
  encoding: ASCII
doc: One list of files and folders, which starts with the root. The data is in HOG.DAT.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Interplay Sports Baseball 2000]
  evidence: spec
  companions: {data: '*.DAT'}
  detect:
    magic: [0x44, 0x5c, 0, 0, 0, 0, 0, 0, 0]
    require: entries[0].start > 0 and (entries[0].start + entries[0].size) * 20 <= _io.size
  members:
    each: entries.slice(entries[0].start, entries[0].start + entries[0].size)
    name: '_.stem + (_.extension == "" ? "" : "." + _.extension)'
    in: data
    offset: _.start * 0x800
    size: _.size
    children: {if: _.kind == "D", each: 'entries.slice(_.start, _.start + _.size)'}
seq:
  - {id: entries, type: entry, repeat: expr, repeat-expr: _io.size / 20}
types:
  entry:
    seq:
      - {id: kind, type: str, size: 1, doc: '`D` for a folder, `F` for a file.'}
      - {id: stem, type: strz, size: 8}
      - {id: extension, type: strz, size: 3}
      - {id: start, type: u4, doc: 'A file''s sector, or the index of a folder''s first entry.'}
      - {id: size, type: u4, doc: In bytes or in entries.}
