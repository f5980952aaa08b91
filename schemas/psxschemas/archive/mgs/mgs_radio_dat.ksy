meta:
  id: mgs_radio_dat
  title: Metal Gear Solid RADIO.DAT
  endian: be
doc: The scripts and text of radio calls. The layout is known only roughly, so it is read as far as it holds.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      calls[0].mark == 0x80 and calls[0].len_script > 2 and calls[0].len_script + 9 <= _io.size
      and calls[0].unknown_2 & 0xffff == 0
    weak: calls.size < 3 or size_of(rest) > 0
    names: RADIO.DAT
seq:
  - {id: calls, type: call, repeat: until, repeat-until: not _.is_followed}
  - {id: rest, size-eos: true}
types:
  call:
    seq:
      - {id: unknown_1, type: u4}
      - {id: unknown_2, type: u4}
      - {id: mark, type: u1, doc: 80h.}
      - {id: len_script, type: u2, doc: Counts itself.}
      - {id: body, size: len_script - 2, doc: Codes and text.}
    instances:
      next_mark: {pos: _io.pos + 8, type: u1, if: _io.pos + 11 <= _io.size}
      is_followed: {value: _io.pos + 11 <= _io.size and next_mark == 0x80}
