meta:
  id: blaster_master_grp_dat
  title: Blaster Master GRP.DAT and MAP.DAT
  endian: le
doc: |
  Chunks in two parts: TIM pictures end to end, then a list of files. Each chunk is a folder.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Blaster Master: Blasting Again']
  evidence: spec
  detect:
    require: >-
      _io.size % 0x800 == 0 and chunks[0].num_texture_sectors * 0x800 == align(8 + chunks[0].len_textures, 0x800)
      and chunks[0].num_texture_sectors * 0x800 < _io.size
      and chunks.all(_.num_file_sectors * 0x800 == align(8 + _.num_files * 8, 0x800)
      + _.files.sum(align(_.len_body, 0x800)))
    proof: chunks.sum(_.files.count(_.len_body > 0)) > 1
    names: [GRP.DAT, MAP.DAT]
  members:
    each: chunks
    members:
      - {each: _.files, size: _.len_body, start: _outer.ofs_files, align: 0x800}
      - {if: _.len_textures > 0, name: '"textures"', body: _.textures}
seq:
  - {id: chunks, type: chunk(_io.pos), repeat: eos}
types:
  chunk:
    params:
      - {id: start, type: s8}
    seq:
      - {id: num_texture_sectors, type: u4}
      - {id: len_textures, type: u4, doc: May be zero.}
      - {id: textures, size: len_textures}
      - {id: padding, size: num_texture_sectors * 0x800 - 8 - len_textures}
      - {id: num_files, type: u4}
      - {id: num_file_sectors, type: u4, doc: The size of the second part.}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
      - {id: data, size: num_file_sectors * 0x800 - 8 - num_files * 8, doc: Each file starts on a sector.}
    instances:
      ofs_files: {value: start + num_texture_sectors * 0x800 + 8 + num_files * 8}
  file:
    seq:
      - {id: id, type: u4, doc: A type or an id.}
      - {id: len_body, type: u4}
