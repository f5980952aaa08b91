meta:
  id: str_panekit
  title: Panekit movie
  file-extension: str
  endian: le
  imports: [../shared/str_head]
doc: Encrypted IKI frames. Most of the file, after the movies, is a stream that nobody has decoded.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Panekit]
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.is_video and head.chunk == 0 and frame_id == 0xc7ff
    refines: [str, xa]
  movie: {like: str, frames: bs_iki_encrypted, channel: 0}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: The first bytes of the frame once it is decrypted.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: C7FFh in the first sector of a frame.}
