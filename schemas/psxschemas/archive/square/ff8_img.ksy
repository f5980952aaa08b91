meta:
  id: ff8_img
  title: Final Fantasy VIII disc archive
  imports: [../shared/peek]
  endian: le
  encoding: ASCII
doc: |
  A root directory, a directory of fields inside the root's compressed third file, and movies that are found by
  walking back from the end. Sectors count from the start of the disc. Without the disc, the first file is taken to
  follow the root directory. One demo keeps its root in FF8.EXE: it needs its disc, and its fields are not listed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Final Fantasy VIII]
  evidence: spec
  companions:
    program: {name: FF8.EXE, optional: true}
  detect:
    require: >-
      _io.size % 0x800 == 0
      and (is_demo or first.sector > 0x10 and first.sector < 0x60000 and first.size > 0 and first.size < _io.size
      and list_end == 0)
    weak: not _name.upper.starts_with("FF8")
    proof: _name.upper.starts_with("FF8")
    names: ['FF8DISC?.IMG', FF8TRY.IMG]
  members:
    - each: 'is_demo and beside("FF8.EXE").size > 0 ? demo_lists.last.files : root.files'
      if: _.is_file
      in: 'is_demo ? _disc : _io'
      offset: '(_.sector - (is_demo ? 0 : on_disc() ? _sector : first_sector)) * 0x800'
      size: _.size
    - if: not is_demo and root.files.size > 3
      folder: '"fields"'
      members:
        each: field_program.fields
        if: _.is_file
        offset: '(_.sector - (on_disc() ? _sector : first_sector)) * 0x800'
        size: _.size
    - folder: '"movies"'
      members:
        each: range(movies.size - 1).map(movies[movies.size - 2 - _])
        offset: _.start
        size: _.end - _.start
params:
  - {id: program, type: io}
seq:
  - id: movies
    type: 'movie(_index == 0 ? _io.size : movies[_index - 1].start)'
    repeat: until
    repeat-until: not _.is_movie
    doc: From the last to the first, and then what lies before that.
instances:
  tag: {pos: 0, type: str, size: 12}
  is_demo: {value: tag == "SmCdReadCore"}
  at_start: {pos: 0, type: file}
  ofs_root:
    value: 'at_start.sector > 0x10 and at_start.sector < 0x60000 and at_start.size < _io.size ? 0 : 0x2800'
    doc: 2800h on PAL discs.
  first: {pos: ofs_root, type: file}
  list_end: {pos: ofs_root + 0x7f8, type: u8}
  root: {pos: ofs_root, size: 0x800, type: file_list}
  first_sector: {value: first.sector - ofs_root / 0x800 - 1}
  field_program:
    pos: '(root.files[2].sector - first_sector) * 0x800 + 4'
    size: 'root.files[2].size - 4'
    process: ring_lzss
    type: field_program
    if: not is_demo
  demo_lists:
    pos: 0
    type: 'demo_list(_index == 0 ? 0x33510 : _index == 1 ? 0x3357c : 0x33584)'
    repeat: until
    repeat-until: _.files.size > 2 or _index == 2
    if: is_demo
    doc: The place differs between the demos.
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: size, type: u4}
    instances:
      is_file: {value: sector != 0 and sector < 0x60000 and size < 0x10000000 and not is_end_mark}
      is_end_mark: {value: sector == 0x10000 and size == 0x30002}
  file_list:
    seq:
      - {id: files, type: file, repeat: until, repeat-until: not _.is_file or _io.eof}
  demo_list:
    params:
      - {id: ofs_files, type: u4}
    instances:
      files: {io: _root.program, pos: ofs_files, type: file, repeat: until, repeat-until: not _.is_file}
  field_program:
    seq:
      - id: code
        type: u4
        repeat: until
        repeat-until: >-
          _io.size - _io.pos < 4 or _index >= 6
          and (_ == 0 and code[_index - 1] == 0x03e00008 and code[_index - 2] == 0x27bd0020
          and code[_index - 3] == 0x8fb00010 and code[_index - 4] == 0x8fb10014
          and code[_index - 5] == 0x8fbf0018 and code[_index - 6] == 0x24050004
          or _ == 0xf817e84b and code[_index - 1] == 0xecc0c863
          and code[_index - 2] == 0xb8d0a834 and code[_index - 3] == 0x6f32df76)
        doc: Everything up to the words that precede the directory, in the full game or in the demo.
      - id: fields
        type: file
        repeat: until
        repeat-until: _.is_end_mark or _.sector == 0 and _.size == 0 or _io.size - _io.pos < 8
  movie:
    params:
      - {id: end, type: s8}
    seq:
      - {id: tag, type: peek(end - 0x800), doc: '`SMJ` or `SMN`, then 1.'}
      - {id: counts, type: peek(end - 0x7fc), doc: 'The second byte is a frame''s last sector; then the last frame.'}
    instances:
      start: {value: end - ((counts.word >> 8 & 0xff) + 1) * ((counts.word >> 16) + 1) * 0x800}
      is_movie: {value: (tag.word == 0x014a4d53 or tag.word == 0x014e4d53) and start >= 0}
