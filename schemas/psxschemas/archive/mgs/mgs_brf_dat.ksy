meta:
  id: mgs_brf_dat
  title: Metal Gear Solid BRF.DAT
  imports: [../shared/peek]
  endian: le
  encoding: ASCII
doc: |
  The briefings: folders of named files, and then PCX pictures with no sizes, which are found by their first bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      folders[0].num_files > 0 and folders[0].num_files < 0x400 and printable(first_name) and first_name.length > 4
      and first_name.ends_with(".pll")
    proof: folders[0].files.all(_.name.ends_with(".pll"))
    names: BRF.DAT
  members:
    - each: folders
      members: {each: _.files, name: _.name, body: _.body}
    - folder: '"pictures"'
      members:
        each: offsets_of(pictures, [0x0a, 5, 1], 0x800)
        offset: _io.size - size_of(pictures) + _
seq:
  - {id: folders, type: folder, repeat: until, repeat-until: _.next.word == 0 or _.next.word > 0xffff}
  - {id: pictures, size-eos: true, doc: Each is padded with 01h to a whole sector.}
instances:
  first_name: {pos: 4, type: strz, size: 32}
types:
  folder:
    seq:
      - {id: num_files, type: u4}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
      - {id: padding, size: -_io.pos % 0x800}
      - {id: next, type: peek(_io.pos)}
  file:
    seq:
      - {id: name, type: strz}
      - {id: padding, size: -_io.pos % 4}
      - {id: len_body, type: u4}
      - {id: body, size: len_body}
      - {id: terminator, type: u1}
