meta:
  id: str_judge_dredd
  title: Judge Dredd movie
  file-extension: ixa
  endian: le
doc: |
  Sectors with nothing but their place in the frame. Cut-scenes have ten sectors and 320x240 pixels a frame. Levels
  have nine and 320x352, the last 112 lines being textures, and a table of further data before the picture.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Judge Dredd]
  evidence: spec
  detect:
    view: sectors
    require: chunk == 0 and (is_cut_scene or is_level)
    refines: xa
  movie:
    if: >-
      chunk < 10 and not _subheader.audio and (chunk > 0 or is_cut_scene or is_level or ofs_picture == 0xffffffff)
    frames: bs
    offset: 4
    size: 0x7fc
    chunk: chunk
    chunks: 'chunk > 0 ? 0 : is_level ? 9 : is_cut_scene ? 10 : 0'
    skip: 'is_level ? 0x28 : 0'
    width: 320
    height: 'chunk > 0 ? 0 : is_level ? 352 : is_cut_scene ? 240 : 0'
    audio: xa
seq:
  - {id: chunk, type: u4, doc: 'The sector''s place in its frame, from 0.'}
  - {id: data, size: 0x7fc}
instances:
  ofs_picture: {pos: 4, type: u4, doc: 28h in the first sector of a level's frame.}
  ofs_extras: {pos: 8, type: u4, repeat: expr, repeat-expr: 6, doc: Data of unknown use in a level's frame.}
  cut_scene_header: {pos: 4, type: picture_header}
  level_header: {pos: 0x2c, type: picture_header}
  is_cut_scene: {value: cut_scene_header.is_plausible}
  is_level: {value: ofs_picture == 0x28 and level_header.is_plausible}
types:
  picture_header:
    seq:
      - {id: num_words, type: u2}
      - {id: signature, type: u2}
      - {id: scale, type: u2}
      - {id: version, type: u2}
    instances:
      is_plausible: {value: signature == 0x3800 and scale < 64 and (version | 1) == 3 and num_words >= 1800}
