meta:
  id: tod
  title: TOD animation
  file-extension: [tod, tox]
doc: |
  Frames of packets that create objects, give them a parent and an object of a TMD, and move them. With that TMD
  near it, it is an animated model; without, each object is a small marker.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [PaRappa the Rapper, Macross VF-X 2, Alice in Cyberland, Witch of Salzburg]
  evidence: real
  detect:
    magic: [0x50, 0]
    require: frames.size > 0 and frames.map(_.number).is_sorted
    weak: frames.size < num_frames or frames.all(_.num_packets == 0) or frames.any(_.padding.size > 0)
  length: size
  checks:
    that: frames.size == num_frames
    else: 'is cut off or damaged: {frames.size} of its {num_frames} frames are there'
  model: tod
