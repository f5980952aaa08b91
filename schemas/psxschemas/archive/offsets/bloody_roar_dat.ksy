meta:
  id: bloody_roar_dat
  title: Bloody Roar archive
  file-extension: dat
  endian: le
doc: A count and rising offsets, any of which may be unused. Most members have the header of the games' compression.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Bloody Roar, Bloody Roar 2]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and (files[0].position == 0 or not files[0].is_used)
      and (num_files == 1 or files.last.position > 0 or not files[0].is_used)
      and files.all(not _.is_used or _.position < 0x10000000)
      and (num_files == 1 or files[1].position > 0 or not files[0].is_used)
      and files.where(_.is_used).map(_.position).is_sorted and files.any(_.position == 0)
    weak: not files.any(_.is_used and _.is_packed) and files.count(_.is_used) < 4
  members: {each: files, if: _.is_used, offset: _.ofs_body, codec: {use: pre_gt20, if: _.is_packed}}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: position, type: u4, doc: From the end of the table. FFFFFFFFh if it is unused.}
    instances:
      is_used: {value: position != 0xffffffff}
      ofs_body: {value: 4 + _root.num_files * 4 + position}
      head:
        pos: ofs_body
        type: u4
        repeat: expr
        repeat-expr: 3
        if: ofs_body + 12 <= _io.size
        doc: The method, the stored size and the full size, if it is compressed.
      is_packed:
        value: >-
          ofs_body + 12 <= _io.size and head[1] > 0 and ofs_body + 12 + head[1] <= _io.size
          and (head[0] == 2 or (head[0] == 0 and head[1] == head[2]))
