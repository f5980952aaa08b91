meta:
  id: croc_an2
  title: Croc cut-scene stream
  file-extension: an2
  endian: le
doc: Frames of 2300h bytes, thought to move polygons, with XA sound sectors here and there. Only its name marks it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Croc]
  evidence: spec
  detect: {refines: xa}
  packets: {audio: xa}
seq:
  - {id: num_remaining, type: u4, doc: The frames that are left. Every frame starts with this count.}
  - {id: first_frame, size: 0x22fc}
  - {id: rest, size-eos: true, doc: 'The other frames, and the sound.'}
