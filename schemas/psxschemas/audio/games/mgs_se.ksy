meta:
  id: mgs_se
  title: Metal Gear Solid sound effects
  file-extension: se
  endian: le
doc: 128 effects, each of up to three voices. A voice is a list of four-byte events of unknown meaning.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      effects.all(_.num_voices <= 3 and (_.num_voices == 3 or _.voices[2].offset == -1)
      and (_.num_voices == 0 ? _.voices[0].offset == -1 : _.voices[0].offset >= 0)
      and _.voices[0].offset + 0x800 < _io.size)
      and effects.any(_.num_voices > 0)
seq:
  - {id: effects, type: effect, repeat: expr, repeat-expr: 128}
  - {id: data, size-eos: true}
types:
  effect:
    seq:
      - {id: unknown, type: u1}
      - {id: num_voices, type: u1, doc: 0 in an unused entry.}
      - {id: unknown_2, type: u1, doc: 0 or 1.}
      - {id: unknown_3, type: u1, doc: 0 to 2.}
      - {id: voices, type: voice, repeat: expr, repeat-expr: 3}
  voice:
    seq:
      - {id: offset, type: s4, doc: 'From the end of the table, or -1.'}
    instances:
      events: {pos: 0x800 + offset, size: 4, repeat: until, repeat-until: '_[2] == 0xfe and _[3] == 0xff', if: offset >= 0}
