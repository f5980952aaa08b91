meta:
  id: croc_2_sound_wad
  title: Argonaut FESOUND.WAD samples
  file-extension: wad
  endian: le
doc: |
  The sounds of the menus. Nothing counts the entries: the table ends at the silent block that starts the first
  sample, and its sizes add up to the rest of the file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Croc 2, The Emperor's New Groove, Aladdin in Nasira's Revenge]
  evidence: spec
  depth: sound
  detect:
    require: >-
      len_rest == _io.size - 4 and samples[0].sample_rate >= 1000 and samples[0].sample_rate <= 48000
      and samples[0].pitch > 0 and samples.sum(20 + _.len_data) == len_rest
    names: FESOUND.WAD
  members:
    each: samples
    start: 4 + samples.size * 20
    size: _.len_data
    sound: {rate: _.sample_rate}
seq:
  - {id: len_rest, type: u4}
  - {id: samples, type: sample(_index), repeat: until, repeat-until: _.next_word == 0}
types:
  sample:
    params:
      - {id: number, type: u4}
    seq:
      - {id: sample_rate, type: u4}
      - {id: pitch, type: u2, doc: 'The same rate for the sound chip, where 1000h is 44100 Hz.'}
      - {id: unknown, type: u2, doc: 7Fh or 32h.}
      - {id: unknown_2, type: u4, doc: 1 or 8.}
      - {id: unknown_3, type: u4, doc: 1FC0001Fh or 40008Fh.}
      - {id: len_data, type: u4}
    instances:
      next_word: {pos: 24 + number * 20, type: u4}
