meta:
  id: viewpoint_dir
  title: Viewpoint and One directory
  file-extension: dir
  endian: le
  bit-endian: be
  encoding: ASCII
doc: A tree whose names are packed six bits to a character, and whose extensions come from a table.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Viewpoint, One]
  evidence: spec
  companions:
    data: {name: ['*.DAT', DATAFILE.BIN]}
  detect:
    require: >-
      extensions[0] == "" and extensions[1].length >= 2 and extensions[1].length <= 3 and printable(extensions[1])
      and _io.size > 0x68 and extensions.all(_ == "" or printable(_)) and entries.all(_.start >> 31 == 1)
    names: ['*.DIR', DIRFILE.BIN]
  members:
    each: entries
    name: >-
      _.characters.map("0123456789abcdefghijklmnopqrstuvwxyz_".substring(_, _ + 1)).join("")
      + (_.len_body == 0 or extensions[_.extension] == "" ? "" : "." + extensions[_.extension])
    in: data
    offset: _.ofs_body
    size: _.len_body
    children: {if: _.len_body == 0, each: _.entries}
seq:
  - {id: extensions, type: strz, size: 3, repeat: expr, repeat-expr: 32}
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_last}
types:
  entry:
    seq:
      - {id: extension, type: b5}
      - {id: last_character, type: b3}
      - {id: characters, type: b6, repeat: expr, repeat-expr: last_character + 1, doc: 'Digits, letters, then `_`.'}
      - {id: size, type: u4, doc: Bit 31 marks a folder's last entry. The rest is zero for a folder.}
      - {id: start, type: u4, doc: Bit 31 is always set.}
    instances:
      is_last: {value: size >> 31 == 1}
      len_body: {value: size & 0x7fffffff}
      ofs_body: {value: start & 0x7fffffff}
      entries: {pos: ofs_body, type: entry, repeat: until, repeat-until: _.is_last, if: len_body == 0}
