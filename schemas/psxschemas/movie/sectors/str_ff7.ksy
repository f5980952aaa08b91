meta:
  id: str_ff7
  title: Final Fantasy VII movie
  file-extension: [mov, str]
  endian: le
  imports: [../shared/str_head]
doc: |
  An STR movie whose frames start with 28h bytes, said to place the camera. The game's other movies are plain `str`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Final Fantasy VII]
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.is_video and head.chunk == 0 and has_camera
    refines: [str, xa]
  movie: {like: str, skip: 'has_camera ? 0x28 : 0'}
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  camera: {pos: 0x20, size: 0x28, doc: In the first sector of a frame.}
  frame_id: {pos: 0x4a, type: u2, doc: 3800h in the first sector of a frame.}
  frame_version: {pos: 0x4e, type: u2, doc: 1 in the first sector of a frame.}
  has_camera: {value: frame_id == 0x3800 and frame_version == 1}
