meta:
  id: croc_wad
  title: Croc level pack
  imports: [../shared/peek]
  endian: le
doc: |
  Models, animations, scripts, maps and sounds with no directory. Each file's kind is told from its first words, and
  its size is worked out from its header. A sound's header lies among the files, and its samples after them all.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  detect:
    require: len_rest + 8 == _io.size and len_area >= 12 and len_area <= len_rest and area.files.size > 0
    weak: area.files.all(_.is_index or _.is_sized) or area.files.last.sound_end + 4 < len_rest - len_area
    names: ['MP*.WAD', CROC.WAD, CROCSLID.WAD, EXCLUDE.WAD, OPTIONS.WAD, SWIMCROC.WAD]
  checks:
    - that: not has_sum or checksum("sum32", _io.part(0, _io.size - 4)) == sum
      else: it does not match its checksum
  members:
    each: area.files
    folder: '""'
    members:
      - name: >-
          dec(_index, 4) + (_.is_animation ? ".ANI" : _.is_sound ? ".CVG" : _.is_model ? ".MOD"
          : _.is_index ? ".IDX" : _.is_map ? ".MAP" : ".BIN")
        offset: 8 + _._offset
        size: _.after.ofs_stored - _._offset
        continued: _.is_sound
      - {if: _.is_sound, offset: 8 + len_area + _.sound_start, size: _.sound_end - _.sound_start}
seq:
  - {id: len_rest, type: u4, doc: The file's size less 8.}
  - {id: len_area, type: u4}
  - {id: area, type: area, size: len_area}
  - {id: samples, size: 'len_rest - len_area - (has_sum ? 4 : 0)'}
  - {id: sum, type: u4, if: has_sum}
instances:
  has_sum:
    value: len_rest - len_area != area.files.last.sound_end
    doc: The game's other files end with a checksum. None is documented for these, so the size decides.
types:
  area:
    seq:
      - {id: files, type: 'file(_index == 0 ? 0 : files[_index - 1].sound_end)', repeat: eos}
  file:
    params:
      - {id: sound_start, type: s8}
    seq:
      - {id: head, type: peek(_io.pos + _index * 4), repeat: expr, repeat-expr: 4}
      - {id: first_model_pointer, type: peek(_io.pos + 0x58)}
      - {id: animation, type: animation, if: is_animation}
      - {id: model, type: model(has_model_list), if: is_model}
      - id: body
        size: 'is_sound ? 12 : is_table ? 8 + first * 0x18 : is_index ? 0x100 : is_music ? 0x11c : first'
        if: not is_animation and not is_model
      - {id: after, type: peek(_io.pos)}
    instances:
      first: {value: 'head[0].word'}
      count: {value: first & 0xffff}
      is_animation:
        value: >-
          (count == 0x100 or count == 0x200) and first >> 16 < 0x10 and head[3].word >> 20 == 2
          and (head[1].word == 0 or head[1].word >> 20 == 2) and head[2].word < 0x10000
        doc: Fields that the game overwrites with pointers hold stale ones, which start with 002h.
      is_sound:
        value: >-
          not is_animation and first % 16 == 8 and first > 8 and head[1].word == 0 and head[2].word <= 1
      has_model_list:
        value: >-
          first >> 16 == 1 and head[2].word > 0 and head[2].word <= count and head[3].word & 0xffff < count
          and (head[2].word == 1 or head[3].word >> 16 > head[3].word & 0xffff and head[3].word >> 16 < count)
      is_model:
        value: >-
          not is_animation and not is_sound and count > 0 and count <= 0x100 and first >> 16 <= 1
          and (has_model_list or head[1].word >> 20 == 2 and first_model_pointer.word >> 20 == 2)
      is_other: {value: not (is_animation or is_sound or is_model)}
      is_table: {value: is_other and first < 0x100 and first % 4 != 0}
      is_index:
        value: 'is_other and not is_table and (first == 0 or first % 4 != 0 or head[0].ofs_stored + first > _io.size)'
        doc: 100h bytes that lead from models without data to others.
      is_sized: {value: is_other and not is_table and not is_index}
      is_music:
        value: >-
          first == 0x118 and head[1].word <= head[2].word and head[2].word <= head[3].word and head[3].word < 0x60000
        doc: A copy of MUSIC.BIN, whose size leaves out itself.
      is_map: {value: 'is_sized and head[1].word < 0x100 and head[2].word >> 16 == 0x5c3a', doc: It starts with a path.}
      sound_end: {value: 'sound_start + (is_sound ? first - 8 : 0)'}
  animation:
    seq:
      - {id: speed, type: u2}
      - {id: num_triggers, type: u2}
      - {id: pointer_1, type: u4}
      - {id: num_frames, type: u4}
      - {id: pointer_2, type: u4}
      - {id: num_vertices, type: u4}
      - {id: pointer_3, type: u4}
      - {id: num_parts, type: u4}
      - {id: pointer_4, type: u4}
      - {id: triggers, size: (num_triggers + 1) / 2 * 4}
      - {id: frames, size: 'num_frames * (0x1c + (num_vertices > 0 ? num_vertices * 4 + 4 : 0) + num_parts * 0x18)'}
  model:
    params:
      - {id: has_list, type: bool}
    seq:
      - {id: num_models, type: u2}
      - {id: flags, type: u2}
      - {id: pointer, type: u4}
      - {id: num_listed, type: u4, if: has_list}
      - {id: listed, type: u2, repeat: expr, repeat-expr: num_listed, if: has_list, doc: The models that have data.}
      - {id: padding, size: num_listed % 2 * 2, if: has_list}
      - {id: headers, type: model_header, repeat: expr, repeat-expr: num_models}
      - id: arrays
        size: 'headers[has_list ? listed[_index] : _index].len_arrays'
        repeat: expr
        repeat-expr: 'has_list ? num_listed : num_models'
  model_header:
    seq:
      - {id: radius, type: u4}
      - {id: bounding_box, size: 0x48}
      - {id: num_vertices, type: u4}
      - {id: pointers, size: 8}
      - {id: num_faces, type: u4}
      - {id: face_pointer, type: u4}
      - {id: num_collisions, type: u2, repeat: expr, repeat-expr: 2}
      - {id: collision_pointer, type: u4}
    instances:
      len_arrays: {value: 'num_vertices * 16 + num_faces * 0x14 + (num_collisions[0] + num_collisions[1]) * 0x2c'}
