meta:
  id: r_types_bgd
  title: R-Types background
  file-extension: bgd
  endian: le
  imports: [shared/attribute_flags]
doc: A BGD with 16-bit sizes, for long levels.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: sprite
  games: [R-Types]
  evidence: spec
  detect:
    require: >-
      flags.reserved == 0 and num_columns > 0 and num_rows > 0 and cell_width > 0 and cell_width <= 256
      and cell_height > 0 and cell_height <= 256 and len_file <= _io.size
    weak: _io.size - len_file > 3 and (cell_width % 8 != 0 or cell_height % 8 != 0)
  length: len_file
  sprites:
    map: {cells: cells, columns: num_columns, rows: num_rows, cell-width: cell_width, cell-height: cell_height}
    from: [cel, r_types_cel]
seq:
  - {id: signature, contents: [0x23, 0]}
  - {id: flags, type: attribute_flags}
  - {id: num_columns, type: u2}
  - {id: num_rows, type: u2}
  - {id: cell_width, type: u2}
  - {id: cell_height, type: u2}
  - {id: cells, size: num_cells * 2, doc: '16-bit numbers, row by row.'}
  - {id: attributes, size: num_cells * flags.len_attribute, doc: For the game's own use.}
instances:
  num_cells: {value: num_columns * num_rows}
  len_file: {value: 12 + num_cells * (2 + flags.len_attribute)}
