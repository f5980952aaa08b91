meta:
  id: r_types_cel
  title: R-Types cell table
  file-extension: cel
  endian: le
  imports: [shared/cel_cell]
doc: A CEL whose window has 16-bit sides. How its flags give the size of its attributes is not known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: sprite
  games: [R-Types]
  evidence: spec
  detect:
    require: >-
      num_cells > 0 and 10 + num_cells * 8 <= _io.size and window_width > 0 and window_width < 0x1000
      and window_height > 0 and window_height < 0x100
    # The cells of an ordinary CEL, read two bytes late, fail this.
    weak: not cells.all(_.unused == 0 and _.depth < 3) or cells.all(_.page == 0)
  sprites:
    cells:
      each: cells
      u: _.u
      v: _.v
      page: _.page
      clut: _.clut
      flip-x: _.flip_x
      flip-y: _.flip_y
      translucent: _.is_translucent
seq:
  - {id: signature, contents: [0x22, 3]}
  - {id: flags, type: u2}
  - {id: num_cells, type: u2}
  - {id: window_width, type: u2}
  - {id: window_height, type: u2}
  - {id: cells, type: cel_cell, repeat: expr, repeat-expr: num_cells}
  - {id: attributes, size-eos: true, doc: 2 or 24 bytes for each cell.}
