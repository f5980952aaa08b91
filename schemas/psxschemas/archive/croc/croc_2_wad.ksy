meta:
  id: croc_2_wad
  title: Croc 2 level file
  file-extension: wad
  endian: le
  encoding: ASCII
doc: |
  Chunks of textures, sounds and level data. The textures unpack to pages of 256 by 256 halfwords. The later games
  may differ inside the chunks.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Croc 2, The Emperor's New Groove, Aladdin in Nasira's Revenge, Alien Resurrection, Harry Potter]
  evidence: spec
  detect:
    magic: {is: XSPT, at: 4}
  members:
    each: chunks
    folder: '""'
    members:
      - if: _.id == "XSPT"
        name: '"textures"'
        body: _.textures.pages
        codec: {use: croc_2_rle16, size: _.textures.num_pages * 0x20000}
      - if: _.id == "XSPS"
        folder: '"sounds"'
        members:
          each: _.audio.sounds
          in: _outer.audio.samples
          size: _.len_body
          sound: {rate: _.rate}
      - {if: _.id == "XSPS" and _.audio.has_bank, name: '"SOUND.VH"', body: _.audio.bank}
      - {if: _.id == "XSPS" and _.audio.has_bank, name: '"SOUND.VB"', body: _.audio.more_samples}
      - if: _.id != "XSPT" and _.id != "XSPS" and _.len_body > 0
        name: '_.id == "XSPD" ? "level" : _.id == " DNE" ? "end" : _.id.strip'
        body: _.body
seq:
  - {id: len_stated, type: u4, doc: 'The file''s size less 4, or plus 800h or 1800h.'}
  - {id: chunks, type: chunk(_io.pos), repeat: until, repeat-until: _.id == " DNE" or _io.eof}
types:
  chunk:
    params:
      - {id: start, type: s8}
    seq:
      - {id: id, type: str, size: 4, doc: Spelt backwards.}
      - {id: len_body, type: u4}
      - {id: body, size: len_body}
    instances:
      textures: {pos: start + 8, size: len_body, type: textures, if: id == "XSPT"}
      audio: {pos: start + 8, size: len_body, type: audio, if: id == "XSPS"}
  textures:
    seq:
      - {id: flags, type: u4}
      - {id: name, type: strz, size: 32, if: flags & 4 != 0}
      - {id: unknown_1, size: 0x804, if: flags & 4 != 0, doc: The level data starts with the same.}
      - {id: num_first, type: u4}
      - {id: num_pages, type: u4}
      - {id: first_list, size: 12, repeat: expr, repeat-expr: num_first}
      - {id: num_second, type: u4}
      - {id: unknown_2, type: u4, doc: 2 or 7.}
      - {id: second_list, type: u4, repeat: expr, repeat-expr: num_second}
      - {id: unknown_3, size: 0x3c00, if: flags & 8 != 0, doc: Perhaps palettes.}
      - {id: pages, size-eos: true}
  audio:
    seq:
      - {id: flags, type: u4}
      - {id: num_sounds, type: u4}
      - {id: sounds, type: sound, repeat: expr, repeat-expr: num_sounds}
      - {id: len_bank, type: u4, if: has_bank}
      - {id: bank, size: len_bank, if: has_bank}
      - {id: unknown, type: u4, if: has_bank, doc: 2 or 4.}
      - {id: num_extras, type: u4, if: flags & 4 != 0}
      - {id: extras, size: 16, repeat: expr, repeat-expr: num_extras, if: flags & 4 != 0}
      - {id: len_samples, type: u4}
      - {id: samples, size: len_samples}
      - {id: len_more, type: u4, if: has_bank, doc: Counts 8 zeros after them.}
      - {id: more_samples, size: len_more - 8, if: has_bank, doc: Taken to be those of the bank.}
    instances:
      has_bank: {value: flags & 3 != 0}
  sound:
    seq:
      - {id: rate, type: u4}
      - {id: pitch, type: u2, doc: 1000h is 44100 Hz.}
      - {id: unknown_1, type: u2, doc: 7Fh.}
      - {id: unknown_2, type: u4}
      - {id: unknown_3, type: u4}
      - {id: len_body, type: u4}
