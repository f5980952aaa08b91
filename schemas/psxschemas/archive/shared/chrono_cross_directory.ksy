meta:
  id: chrono_cross_directory
  title: The directory of Chrono Cross and Threads of Fate
  endian: le
  bit-endian: le
  encoding: ASCII
doc: An id sector, a list of files that each last until the next, and a sector of shortcuts.
seq:
  - {id: disc_number, type: u2}
  - {id: num_discs, type: u2, doc: 'Always 2, even for a game of one disc.'}
  - {id: id_part, type: part}
  - {id: list_part, type: part}
  - {id: shortcut_part, type: part}
  - {id: reserved, size: 16}
  - {id: title, type: strz, size: 0x7e0}
  - {id: files, type: file(_index), repeat: expr, repeat-expr: len_list / 4}
  - {id: padding, size: -len_list % 0x800}
  - {id: shortcut_disc_number, type: u2}
  - {id: shortcuts, type: u2, repeat: expr, repeat-expr: shortcut_part.size / 2 - 1, doc: Seem to be indexes of files.}
instances:
  len_list:
    value: 'list_part.size < _io.size - 0x1000 ? list_part.size : _io.size - 0x1000'
    doc: The demo's file has less room than the size that the full game states.
types:
  part:
    seq:
      - {id: sector, type: u2}
      - {id: size, type: u2}
  file:
    params:
      - {id: index, type: s4}
    seq:
      - {id: sector, type: b23}
      - {id: is_unused, type: b1, doc: Its sector is then where the file before it ends.}
      - {id: slack, type: u1, doc: 'The unused bytes of its last sector, divided by 8.'}
    instances:
      is_file: {value: 'sector != 0 and not is_unused and index + 1 < _parent.files.size'}
      len_body: {value: '(_parent.files[index + 1].sector - sector) * 0x800 - slack * 8', if: is_file}
