meta:
  id: jumpstart_header
  title: JumpStart Safari bitmap header
  endian: le
seq:
  - {id: len_file, type: u4}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: format, type: u4, doc: 'Always 1, perhaps for 8 bits.'}
instances:
  is_sound: {value: format == 1 and width > 0 and height > 0 and len_file == width * height + 0x20c}
