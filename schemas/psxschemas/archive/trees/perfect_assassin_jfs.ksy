meta:
  id: perfect_assassin_jfs
  title: Perfect Assassin JFS archive
  file-extension: jfs
  imports: [../shared/peek]
  endian: le
  bit-endian: le
  encoding: ASCII
doc: |
  A tree whose directories are stored twice: together at the start, and each before its own files.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Perfect Assassin]
  evidence: spec
  members:
    each: root.entries
    name: _.name
    offset: _._parent.base + _.ofs_body
    size: _.len_body
    children: {if: _.is_folder, each: _.folder.entries}
seq:
  - {id: root, type: directory(0)}
types:
  directory:
    params:
      - {id: base, type: s8, doc: Where its copy in the data area lies.}
    seq:
      - {id: signature, contents: [JFS, 0]}
      - {id: len_directory, type: u4, doc: That of the root counts all the directories after it.}
      - {id: num_entries, type: u4}
      - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries}
  entry:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: ofs_body, type: u4, doc: 'For a folder, the place of its directory in the data area.'}
      - {id: len_body, type: b31, doc: 'For a folder, the place of its directory at the start.'}
      - {id: is_folder, type: b1}
      - {id: absolute, type: peek(ofs_body), if: is_folder}
    instances:
      folder:
        pos: len_body
        type: 'directory(absolute.word == 0x53464a ? ofs_body : _parent.base + ofs_body)'
        if: is_folder
        doc: Whether a subfolder's place counts from the file or from its parent is not documented.
