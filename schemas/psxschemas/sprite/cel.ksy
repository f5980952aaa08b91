meta:
  id: cel
  title: CEL cell table
  file-extension: cel
  endian: le
  imports: [shared/cel_cell, shared/attribute_flags]
doc: The tiles that a BGD's numbers stand for.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: sprite
  games: [R-Types, Tiny Tank]
  evidence: real
  detect:
    magic: {any-of: [[0x22, 0], [0x22, 1], [0x22, 2], [0x22, 3]]}
    require: flags.reserved == 0 and num_cells > 0 and 8 + num_cells * 8 <= _io.size
    weak: >-
      _io.size - len_file > 3 and (version != 3 or not cells.all(_.unused == 0 and _.depth < 3) or num_cells < 2
      or window_height == 0)
  length: len_file
  sprites:
    cells:
      each: cells
      u: _.u
      v: _.v
      page: _.page
      clut: _.clut
      flip-x: _.flip_x and version != 1
      flip-y: _.flip_y and version != 1
      translucent: _.is_translucent and version >= 3
seq:
  - {id: signature, contents: [0x22]}
  - {id: version, type: u1}
  - {id: flags, type: attribute_flags}
  - {id: num_cells, type: u2}
  - {id: window_width, type: u1, doc: "The editor's, in cells."}
  - {id: window_height, type: u1}
  - {id: cells, type: cel_cell, repeat: expr, repeat-expr: num_cells}
  - {id: attributes, size: num_cells * flags.len_attribute, doc: For the game's own use.}
instances:
  len_file: {value: 8 + num_cells * (8 + flags.len_attribute)}
