meta:
  id: str_best_sports
  title: Best Sports Games Ever menu movie
  file-extension: vlc
  endian: le
doc: Silent frames of one stored size, which loop. It may have only one, and states no frame rate.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Best Sports Games Ever (demo)]
  evidence: spec
  checks:
    - {that: frames.all(_.end_mark == end_mark), else: a frame lacks its end mark}
  length: 0x10 + num_frames * (num_words * 4 + 4)
  packets:
    pictures: {each: frames, data: _.data, frames: bs, width: width, height: height}
seq:
  - {id: signature, contents: [0x74, 0x55, 0x89, 0x08]}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: num_words, type: u2, doc: The size of each frame in 32-bit words.}
  - {id: num_frames, type: u2}
  - {id: end_mark, type: u4, doc: 'Any value, which follows each frame.'}
  - {id: frames, type: frame, repeat: expr, repeat-expr: num_frames}
types:
  frame:
    seq:
      - {id: data, size: _root.num_words * 4}
      - {id: end_mark, type: u4}
