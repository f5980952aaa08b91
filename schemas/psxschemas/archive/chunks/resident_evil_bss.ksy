meta:
  id: resident_evil_bss
  title: Resident Evil background set
  file-extension: bss
  imports: [../shared/peek]
  endian: le
doc: BS pictures in slots of 8000h bytes, or of 10000h in the second game.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Resident Evil, Resident Evil 2]
  evidence: spec
  detect:
    require: >-
      signature == 0x3800 and version >= 1 and version <= 3 and _io.size > 0x8000 and slots.size > 1
      and slots[1].is_picture and slots.count(_.is_picture) * 2 > slots.size
      and not range(15).any(bytes(_ * 0x800 + 0x802, 2) == bytes(2, 2) and bytes(_ * 0x800 + 0x806, 2) == bytes(6, 2))
    refines: bs
  members: {each: slots, if: not zero(_.body), body: _.body}
seq:
  - {id: slots, type: slot, repeat: eos}
instances:
  signature: {pos: 2, type: u2}
  version: {pos: 6, type: u2}
  middle: {pos: 0, type: peek(0x8000)}
  len_slot: {value: 'middle.word >> 16 == 0x3800 ? 0x8000 : 0x10000'}
types:
  slot:
    seq:
      - {id: head, type: peek(_io.pos)}
      - {id: body, size: '_io.size - _io.pos < _root.len_slot ? _io.size - _io.pos : _root.len_slot'}
    instances:
      is_picture: {value: head.word >> 16 == 0x3800}
