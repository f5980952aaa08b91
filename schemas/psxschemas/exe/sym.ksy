meta:
  id: sym
  title: PsyQ debug symbols
  file-extension: sym
  endian: le
  encoding: ISO-8859-1
doc: |
  What the linker writes for the debugger: addresses with their names, and for code that was compiled for debugging,
  its line numbers, functions, blocks, variables and types. Classes and types are numbered as in COFF.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: real
  symbols:
    labels:
      - {each: chunks.where(_.id < 0x80), name: _.name.text, address: _.value}
      - {each: chunks.where(_.id == 0x8c or _.id == 0x9c), name: _.function.name.text, address: _.value}
      - each: chunks.where((_.id == 0x94 or _.id == 0x96) and _.definition.has_address)
        name: _.definition.name.text
        address: _.value
    debug: chunks
seq:
  - {id: signature, contents: [MND, 1]}
  - {id: unknown, size: 4, doc: Usually zero.}
  - {id: chunks, type: chunk, repeat: eos}
types:
  chunk:
    seq:
      - {id: value, type: u4, doc: 'An address, or for a definition whatever its class calls for.'}
      - id: id
        type: u1
        valid:
          expr: _ < 0x80 or (_ <= 0x9c and _ % 2 == 0)
        doc: |
          1 is a constant, 2 a global address, 5 and 6 local ones. 80h to 86h give the line that starts at the
          address; 88h and 8Ah start and end a source file. 8Ch or 9Ch, and 8Eh, start and end a function; 90h and
          92h a block. 94h and 96h define a name. 98h declares an overlay, and 9Ah selects one for what follows.
      - {id: name, type: text, if: id < 0x80}
      - {id: few_lines, type: u1, if: id == 0x82, doc: 'How far the line advances. For 80h, that is 1.'}
      - {id: many_lines, type: u2, if: id == 0x84}
      - id: line
        type: u4
        if: id == 0x86 or id == 0x8e or id == 0x90 or id == 0x92
        doc: For a block, the first line of its function counts as 1.
      - {id: source, type: source, if: id == 0x88}
      - {id: function, type: function(id == 0x9c), if: id == 0x8c or id == 0x9c}
      - {id: definition, type: definition(id == 0x96), if: id == 0x94 or id == 0x96}
      - {id: overlay, type: overlay, if: id == 0x98}
  text:
    seq:
      - {id: len_text, type: u1}
      - {id: text, type: str, size: len_text}
  source:
    seq:
      - {id: line, type: u4}
      - {id: file, type: text}
  function:
    params:
      - {id: is_long, type: bool}
    seq:
      - {id: frame_register, type: u2, doc: 29 or 30.}
      - {id: len_frame, type: u4}
      - {id: return_register, type: u2}
      - {id: saved_registers, type: u4, doc: A bit for each.}
      - {id: ofs_saved_registers, type: s4}
      - {id: unknown, size: 8, if: is_long, doc: 'Zero; presumably the same two for floating-point registers.'}
      - {id: line, type: u4}
      - {id: file, type: text}
      - {id: name, type: text}
  definition:
    params:
      - {id: is_long, type: bool}
    seq:
      - id: storage
        type: u2
        doc: |
          The class: 1 on the stack, 2 global, 3 static, 4 in a register, 6 a label, 8 a member, 9 a parameter,
          0Ah a structure, 0Bh a member of a union, 0Ch a union, 0Dh an alias, 0Fh an enumeration, 10h one of its
          values, 11h a parameter in a register, 12h a bit field, 66h the end of the members.
      - id: type_code
        type: u2
        doc: Four bits of basic type, then two for each step from the name outwards (1 pointer, 2 function, 3 array).
      - {id: len_value, type: u4, doc: 'In bytes, or bits for a bit field; zero for a basic type.'}
      - {id: num_dimensions, type: u2, if: is_long}
      - {id: dimensions, type: u4, repeat: expr, repeat-expr: num_dimensions, if: is_long}
      - {id: tag, type: text, if: is_long, doc: 'The structure that it is of. One with no name gets one like `.1fake`.'}
      - {id: name, type: text}
    instances:
      has_address: {value: storage == 2 or storage == 3}
  overlay:
    seq:
      - {id: len_overlay, type: u4}
      - {id: number, type: u4}
