meta:
  id: anm
  title: ANM sprite animation
  file-extension: anm
  endian: le
  bit-endian: le
  imports: [shared/sprite_step, ../image/shared/vram_block]
doc: |
  Frames that are groups of sprites, and a sequence of them. The pixels come from the TIMs near it. Its own palettes
  are meant to animate colours, and are used only where no TIM has one.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: sprite
  games: [Alice in Cyberland]
  evidence: spec
  detect:
    magic: {any-of: [[0x21, 0], [0x21, 1], [0x21, 2], [0x21, 3]]}
    require: reserved == 0 and num_frames > 0 and 8 + num_steps * 8 + num_frames * 4 <= _io.size
    weak: >-
      not frames.any(_.num_sprites > 0) or not steps.all(_.frame < num_frames)
      or _io.size - _io.pos > 3 and (version != 3 or not zero(_io.part(_io.pos)))
  length: _io.pos
  sprites:
    frames:
      each: frames
      sprites:
        each: _.sprites
        u: _.u
        v: _.v
        page: _.page_number | _.depth << 7
        clut: _.clut
        width: _.width
        height: _.height
        left: _.left
        top: _.top
        angle: '_.is_rotated ? _.angle : 0'
        scale-x: '_.is_scaled ? _.scale_x : 4096'
        scale-y: '_.is_scaled ? _.scale_y : 4096'
        translucent: _.is_translucent and version >= 3
    steps: {each: steps, frame: _.frame, ticks: _.ticks, left: _.hotspot_x, top: _.hotspot_y}
    palettes: {each: palettes, colors: _.data, width: _.width, left: _.left, top: _.top}
seq:
  - {id: signature, contents: [0x21]}
  - {id: version, type: u1}
  - {id: depth, type: b2, doc: '0 for 4 bits and 1 for 8, from version 2.'}
  - {id: reserved, type: b10}
  - {id: num_palettes, type: b4}
  - {id: num_frames, type: u2}
  - {id: num_steps, type: u2}
  - {id: steps, type: sprite_step, repeat: expr, repeat-expr: num_steps}
  - {id: frames, type: frame, repeat: expr, repeat-expr: num_frames}
  - {id: palettes, type: vram_block, repeat: expr, repeat-expr: num_palettes}
types:
  frame:
    seq:
      - {id: num_sprites, type: u4}
      - {id: sprites, type: sprite, repeat: expr, repeat-expr: num_sprites}
  sprite:
    seq:
      - {id: u, type: u1}
      - {id: v, type: u1}
      - {id: left, type: s1, doc: From the hot spot.}
      - {id: top, type: s1}
      - {id: clut, type: b15, doc: "Its palette's x, in units of 16, and above bit 5 its y."}
      - {id: is_translucent, type: b1}
      - {id: page_number, type: b5}
      - {id: blending, type: b2}
      - {id: depth, type: b2, doc: '0 to 2: 4, 8 or 16 bits.'}
      - {id: reserved, type: b1}
      - {id: is_scaled, type: b1}
      - {id: is_rotated, type: b1}
      - {id: side, type: b4, doc: 'An eighth of its width and height, or 0 if they follow.'}
      - {id: own_width, type: u2, if: side == 0}
      - {id: own_height, type: u2, if: side == 0}
      - {id: angle, type: s2, doc: Taken to be in 4096ths of a turn.}
      - {id: unused, type: u1}
      - {id: color_set, type: b6, doc: For the editor.}
      - {id: tim_bank, type: b2, doc: For the editor.}
      - {id: scale_x, type: s2, doc: 4096 is 1.}
      - {id: scale_y, type: s2}
    instances:
      width: {value: 'side == 0 ? own_width : side * 8'}
      height: {value: 'side == 0 ? own_height : side * 8'}
