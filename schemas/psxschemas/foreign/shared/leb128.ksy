meta:
  id: leb128
  title: Integer of seven bits in each byte
doc: The low bits come first, and bit 7 says that more follow. The value is of the first seven bytes.
seq:
  - {id: parts, type: u1, repeat: until, repeat-until: _ < 0x80 or _index == 9}
instances:
  value:
    value: >-
      parts[0] % 0x80
      + (parts.size > 1 ? parts[1] % 0x80 * 0x80 : 0)
      + (parts.size > 2 ? parts[2] % 0x80 * 0x4000 : 0)
      + (parts.size > 3 ? parts[3] % 0x80 * 0x200000 : 0)
      + (parts.size > 4 ? parts[4] % 0x80 * 0x10000000 : 0)
      + (parts.size > 5 ? parts[5] % 0x80 * 0x800000000 : 0)
      + (parts.size > 6 ? parts[6] % 0x80 * 0x40000000000 : 0)
