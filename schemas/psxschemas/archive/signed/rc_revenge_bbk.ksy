meta:
  id: rc_revenge_bbk
  title: RC Revenge BBK bank
  file-extension: bbk
  endian: le
doc: |
  Four parts, each with a block that describes it: SPU ADPCM samples, textures, and two that are not understood. A
  bank of type 1 has no sound, and counts its other offsets from the end of the header.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [RC Revenge]
  evidence: spec
  detect:
    require: ofs_sound == 0xe5c
  members:
    - {name: '"sound"', if: kind != 1 and sound.len_data > 0, offset: ofs_sound, size: sound.len_data}
    - {name: '"texture"', offset: base + ofs_texture, size: texture.len_data}
    - {name: '"part3"', offset: base + ofs_part3, size: part3.len_data}
    - {name: '"part4"', offset: base + ofs_part4, size: part4.len_data}
seq:
  - {id: check, type: u4, doc: 'Perhaps a checksum, by an unknown method.'}
  - {id: magic, contents: [7, 0xd0, 0xde, 0xfa]}
  - {id: ofs_sound, type: u4}
  - {id: ofs_texture, type: u4}
  - {id: ofs_part3, type: u4}
  - {id: ofs_part4, type: u4}
  - {id: kind, type: u4, doc: '10h, 20h or 1.'}
  - {id: sound, type: sound_info, if: kind != 1}
  - {id: unused, size: 0xb0c, if: kind == 1}
  - {id: texture, type: texture_info}
  - {id: part3, type: part3_info}
  - {id: part4, type: part4_info}
instances:
  base: {value: 'kind == 1 ? 0xe5c : 0'}
types:
  sound_info:
    seq:
      - {id: check, type: u4}
      - {id: mark, type: u4, doc: 'FADED007h, as in each of these blocks.'}
      - {id: len_data, type: u4}
      - {id: spu_start, type: u4, doc: 'Where the data is loaded: 1010h.'}
      - {id: spu_middle, type: u4}
      - {id: spu_end, type: u4}
      - {id: middle_sample, type: u2}
      - {id: last_sample, type: u2}
      - {id: samples, type: sample, repeat: expr, repeat-expr: 100, doc: Unused ones are zero.}
  sample:
    seq:
      - {id: spu_address, type: u4}
      - {id: len_data, type: u4}
      - {id: reserved, size: 8}
      - {id: pitch, type: u4, doc: 1000h is 44100 Hz.}
      - {id: unknown, type: u4, doc: 0 or 1.}
      - {id: id, type: u4}
  texture_info:
    seq:
      - {id: check, type: u4}
      - {id: mark, type: u4}
      - {id: len_data, type: u4, doc: 'Rows of 2C0h halfwords, in groups of 64.'}
      - {id: reserved, type: u4}
      - {id: ram_address, type: u4}
      - {id: unknown, type: u4}
      - id: positions
        type: position
        repeat: expr
        repeat-expr: 3
        doc: In video memory. Perhaps the target, the palettes and the end.
      - {id: unknown_2, type: u4, repeat: expr, repeat-expr: 2}
      - {id: halfwords, type: u2, repeat: expr, repeat-expr: 0x100, doc: FFFFh or zero.}
      - {id: reserved_2, size: 0x40}
      - {id: unknown_3, type: u4, repeat: expr, repeat-expr: 2, doc: The second repeats `unknown`.}
      - id: pages
        size: 16
        repeat: expr
        repeat-expr: 9
        doc: Special texture pages. Perhaps a position, size, step and flags.
      - {id: ram_address_2, type: u4}
  position:
    seq:
      - {id: vram_x, type: u4}
      - {id: vram_y, type: u4}
  part3_info:
    seq:
      - {id: check, type: u4}
      - {id: mark, type: u4}
      - {id: len_data, type: u4}
      - {id: ram_end, type: u4}
      - {id: ram_start, type: u4}
  part4_info:
    seq:
      - {id: check, type: u4}
      - {id: mark, type: u4}
      - {id: len_data, type: u4}
