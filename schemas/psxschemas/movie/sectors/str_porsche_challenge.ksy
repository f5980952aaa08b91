meta:
  id: str_porsche_challenge
  title: Porsche Challenge movie
  file-extension: str
  endian: le
doc: |
  An STR movie whose first sector, from its sub-header on, was overwritten with the name of the mastering tool. That
  cost it its first frame. This layout is that sector's.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Porsche Challenge]
  evidence: spec
  detect:
    view: sectors
    require: start == 0x656e6572 and text == [0x61, 0x74, 0x6f, 0x72, 0x20, 0x66, 0x6f, 0x72, 0x20, 0x57, 0x69, 0x6e]
    refines: [str, xa]
  checks:
    - {that: start != 0x656e6572, else: its first frame was overwritten when the disc was made, harmless: true}
  movie:
    like: str
    filler: start == 0x656e6572 or (start == 0x60010180 and frame == 1)
seq:
  - {id: start, type: u4be, doc: '"ener", of "CD-ROM Generator for Windows".'}
  - {id: text, size: 12}
  - {id: more_text, size: 0x289}
  - {id: data, size: 0x567, doc: The middle of the first frame.}
instances:
  frame: {pos: 8, type: u4, doc: The frame's number in the other sectors.}
