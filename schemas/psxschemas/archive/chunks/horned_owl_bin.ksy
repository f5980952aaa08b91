meta:
  id: horned_owl_bin
  title: Project Horned Owl chunk file
  imports: [../shared/peek]
  endian: le
doc: Typed chunks. Pictures are compressed with the game's LZ, or with Deflate whose blocks all have dynamic trees.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Project Horned Owl]
  evidence: spec
  detect:
    require: >-
      chunks[0].kind >= 2 and chunks[0].kind <= 0x11 and chunks[0].len_body + 8 <= _io.size
      and (chunks[0].kind == 7 and first_word == 0x41 or chunks[0].kind == 0x0c and first_word == 0x53455170
      or chunks[0].kind == 0x0e and chunks[0].len_body == 8 or chunks[0].kind == 0x10 and chunks[0].len_body > 16)
      and chunks.all(_.kind >= 2 and _.kind <= 0x11)
    names: [COMDATA.BIN, DEMODATA.BIN, ROLL.BIN, 'ST*DATA.BIN']
  members:
    each: chunks
    body: _.body
    codec:
      - {use: horned_owl_lz, if: _.kind == 5 and (_.head.word >> 8) & 0xff == 0x10}
      - {use: custom_deflate, with: {blocks: untyped}, if: _.kind == 0x10}
seq:
  - {id: chunks, type: chunk, repeat: until, repeat-until: _.next.word == 0}
instances:
  first_word: {pos: 8, type: u4}
types:
  chunk:
    seq:
      - id: kind
        type: u1
        doc: |
          5 is text or an LZ-compressed TIM, 7 a TMD, 9 a PRM, 0Ch a SEQ and 10h a deflated TIM. 6, 0Bh and 11h
          are DOT1 archives, and 0Fh is one of LZ-compressed TIMs.
      - {id: unknown, size: 3, doc: Flags or an id.}
      - {id: len_body, type: u4}
      - {id: head, type: peek(_io.pos)}
      - {id: body, size: len_body}
      - {id: next, type: peek(_io.pos)}
