meta:
  id: mgs_vox_block
  title: Metal Gear Solid speech or cut scene
  imports: [../../archive/shared/peek]
  endian: le
  bit-endian: le
doc: |
  One block of VOX.DAT or DEMO.DAT. Its SPU ADPCM chunks are played end to end as one channel. The other chunks are
  not documented, nor are the rate and the number of channels.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    magic: [0x10, 8, 0, 0]
    require: chunks.any(_.is_sound)
    weak: true
    parents: mgs_vox_dat
  checks:
    - that: zero(rest)
      else: 'its last {size_of(rest)} bytes are not chunks, and are left out'
      harmless: true
  sound:
    data: >-
      joined_ranges(chunks.where(_.is_sound).map(_._offset + 4), chunks.where(_.is_sound).map(_.len_chunk - 4))
seq:
  - id: chunks
    type: chunk
    repeat: until
    repeat-until: _.next.word >> 8 < 4 or _.next.word >> 8 > _io.size - _io.pos
  - {id: rest, size-eos: true}
types:
  chunk:
    seq:
      - {id: kind, type: u1, doc: 1 is sound. The first chunk has 10h.}
      - {id: len_chunk, type: b24, doc: Counts these four bytes.}
      - {id: body, size: len_chunk - 4}
      - {id: next, type: peek(_io.pos)}
    instances:
      is_sound: {value: kind == 1 and len_chunk > 4}
