meta:
  id: str_mgs
  title: Metal Gear Solid movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: An STR movie whose first sector holds its subtitles. This layout is that sector's.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 1 and head.chunk == 0 and head.frame == 1 and unused.all(_ == 0)
      and len_subtitles >= 0x10 and len_subtitles <= 0x7e0 * head.num_chunks and head.len_frame == len_subtitles / 4
    refines: [str, xa]
  movie: {like: str}
seq:
  - {id: head, type: str_head}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 4}
  - {id: unknown, type: u4, repeat: expr, repeat-expr: 3}
  - {id: len_subtitles, type: u4, doc: With the 10h bytes that end here. The frame size is this in 32-bit words.}
  - {id: subtitles, type: subtitle, repeat: until, repeat-until: _.ofs_next == 0, if: len_subtitles > 0x10}
types:
  subtitle:
    seq:
      - {id: ofs_next, type: u4, doc: 'From this one''s start, or 0 in the last.'}
      - {id: first_frame, type: u4}
      - {id: num_frames, type: u4}
      - {id: unused, type: u4}
      - {id: text, terminator: 0, doc: 'ASCII with two-byte codes, such as 80h 7Bh for a new line.'}
      - {id: padding, size: (4 - _io.pos % 4) % 4}
