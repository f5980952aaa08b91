meta:
  id: vcd_psd
  title: Video CD playback control
  endian: be
  bit-endian: le
doc: |
  The disc's menus and play lists, which point to one another in units of 8 bytes. FFFFh points nowhere,
  and FFFDh and FFFEh leave the choice to the chapter that is playing. Items 2 to 99 are tracks, 100 to 599
  chapters, and 1000 to 2979 segments. A wait above 60 counts tens of seconds beyond the first minute,
  and 255 never ends. Some discs cut the extended file off at the size of the plain one.
  Only its name marks it.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    names: [PSD.VCD, PSD.SVD, PSD_X.VCD, PSD_X.SVD]
  checks:
    - {that: lists.all(_.is_whole), else: its last list is cut off, harmless: true}
seq:
  - {id: lists, type: list(_io.pos), repeat: eos}
types:
  list:
    params:
      - {id: start, type: u4}
    seq:
      - {id: kind, type: u1, enum: kind}
      - id: body
        if: is_whole
        type:
          switch-on: kind
          cases:
            kind::play: play_list
            kind::selection: selection_list
            kind::extended_selection: selection_list
            kind::end: end_list
            kind::command: command_list
      - id: padding
        size: 'not is_whole or (_io.pos + 7) / 8 * 8 > _io.size ? _io.size - _io.pos : (8 - _io.pos % 8) % 8'
    instances:
      offset: {value: start / 8, doc: What other lists point to it by.}
      counts: {pos: start + 1, size: 2, if: start + 3 <= _io.size}
      has_areas: {value: 'kind == kind::extended_selection or (counts[0] & 1) != 0'}
      len_list:
        value: >-
          kind == kind::play ? 14 + 2 * counts[0] : kind == kind::end ? 8
          : kind == kind::command ? 5 + 2 * (counts[0] << 8 | counts[1])
          : kind == kind::padding ? 1 : has_areas ? 36 + 6 * counts[1] : 20 + 2 * counts[1]
        if: start + 3 <= _io.size
      is_whole: {value: kind == kind::padding or start + 3 <= _io.size and start + len_list <= _io.size}
  play_list:
    seq:
      - {id: num_items, type: u1}
      - {id: list_id, type: u2}
      - {id: previous, type: u2}
      - {id: next, type: u2}
      - {id: back, type: u2}
      - {id: playing_time, type: u2, doc: In fifteenths of a second. 0 plays each item to its end.}
      - {id: wait, type: u1, doc: After each item.}
      - {id: auto_pause_wait, type: u1}
      - {id: items, type: u2, repeat: expr, repeat-expr: num_items}
  selection_list:
    seq:
      - {id: has_selection_areas, type: b1}
      - {id: has_command_list, type: b1}
      - {id: reserved, type: b6}
      - {id: num_choices, type: u1}
      - {id: first_number, type: u1, doc: The key that picks the first choice.}
      - {id: list_id, type: u2}
      - {id: previous, type: u2}
      - {id: next, type: u2}
      - {id: back, type: u2}
      - {id: default_choice, type: u2}
      - {id: on_timeout, type: u2}
      - {id: timeout, type: u1}
      - {id: loop, type: u1, doc: How often the item plays. 0 is without end.}
      - {id: item, type: u2, doc: Shown while the viewer chooses.}
      - {id: choices, type: u2, repeat: expr, repeat-expr: num_choices}
      - id: areas
        type: area
        repeat: expr
        repeat-expr: 4 + num_choices
        if: _parent.has_areas
        doc: 'For previous, next, back and the default, then for each choice.'
  area:
    seq:
      - {id: left, type: u1}
      - {id: top, type: u1}
      - {id: right, type: u1}
      - {id: bottom, type: u1}
  end_list:
    seq:
      - {id: next_disc, type: u1, doc: 0 stops.}
      - {id: item, type: u2, doc: A picture that asks for that disc.}
      - {id: reserved, size: 4}
  command_list:
    seq:
      - {id: num_commands, type: u2}
      - {id: list_id, type: u2}
      - {id: commands, type: u2, repeat: expr, repeat-expr: num_commands}
enums:
  kind:
    0: padding
    0x10: play
    0x18: selection
    0x1a: extended_selection
    0x1f: end
    0x20: command
