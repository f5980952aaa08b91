meta:
  id: mgs_face_dat
  title: Metal Gear Solid FACE.DAT
  endian: le
doc: |
  The faces of radio calls, in blocks that nothing lists: each starts on the sector after the last file of the one
  before.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      blocks[0].num_files > 0 and blocks[0].files[0].ofs_body == blocks[0].num_files * 12
      and blocks[0].files.all(_.kind <= 1 and _.len_body > 0) and blocks.all(_.files.all(_.kind <= 1))
    names: FACE.DAT
  members:
    each: blocks
    members: {each: _.files, name: 'hex(_.id, 4)', offset: _outer._offset + 4 + _.ofs_body, size: _.len_body}
seq:
  - {id: blocks, type: block, repeat: eos}
types:
  block:
    seq:
      - {id: num_files, type: u4}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
      - {id: data, size: files.last.ofs_body + files.last.len_body - num_files * 12, if: num_files > 0}
      - {id: padding, size: '_io.eof ? 0 : -_io.pos % 0x800'}
  file:
    seq:
      - {id: kind, type: u2, doc: '0 has one face with patches for its eyes and mouth, 1 has whole frames.'}
      - {id: id, type: u2}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4, doc: From the start of this list.}
