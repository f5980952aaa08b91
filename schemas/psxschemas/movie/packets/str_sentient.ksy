meta:
  id: str_sentient
  title: Sentient movie
  file-extension: fxa
  endian: le
doc: |
  One header, then sectors with none, in a pattern that repeats every 40. Eight of them make a frame, and the others
  are XA sound and dummies.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Sentient]
  evidence: spec
  detect:
    require: sectors_per_frame == 8 and num_video_sectors == num_frames * 8
    refines: xa
  packets:
    pictures:
      each: range(min(num_frames, _io.size / 0x4000))
      if: (_ / 4 * 40 + video_slots[_ % 4 * 8 + 1]) * 0x800 < _io.size
      data: sectors_at(_io, range(8).map((_outer * 8 + _ + 1) / 32 * 40 + video_slots[(_outer * 8 + _ + 1) % 32]))
      frames: bs_sentient
      width: width
      height: height
      time: _ / 4 * 40 + video_slots[_ % 4 * 8 + 1]
    audio: xa
seq:
  - {id: signature, contents: [1, XSP]}
  - {id: unknown_1, type: u2, doc: Always 1.}
  - {id: unknown_2, type: u2, doc: Always 40h.}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: num_frames, type: u4}
  - {id: sectors_per_frame, type: u4, doc: Of video. Always 8.}
  - {id: num_video_sectors, type: u4}
  - {id: unused, type: u1}
  - {id: num_slots, type: u1, doc: '40, or 0 in files that leave out the pattern and follow it all the same.'}
  - {id: slots, type: u1, enum: slot, repeat: expr, repeat-expr: num_slots}
instances:
  video_slots:
    value: >-
      [0, 1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14, 17, 18, 19,
      20, 21, 22, 25, 26, 27, 28, 29, 30, 32, 33, 34, 35, 36, 37, 38]
    doc: Which of each 40 sectors are video. The header takes the place of the very first.
enums:
  slot: {0: dummy, 1: audio, 2: video}
