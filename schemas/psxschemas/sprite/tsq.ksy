meta:
  id: tsq
  title: TSQ animation timing
  file-extension: tsq
  endian: le
  imports: [shared/sprite_step]
doc: A further sequence for the frames of an ANM. With that ANM and its TIM near it, it is an animation.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: sprite
  evidence: spec
  detect:
    magic: {any-of: [[0x24, 0], [0x24, 1]]}
    require: num_steps > 0 and 4 + num_steps * 8 <= _io.size and steps.all(_.unused == 0)
    weak: _io.size != 4 + num_steps * 8 or version == 0
  length: 4 + num_steps * 8
  sprites:
    steps: {each: steps, frame: _.frame, ticks: _.ticks, left: _.hotspot_x, top: _.hotspot_y}
    from: anm
seq:
  - {id: signature, contents: [0x24]}
  - {id: version, type: u1}
  - {id: num_steps, type: u2}
  - {id: steps, type: sprite_step, repeat: expr, repeat-expr: num_steps}
