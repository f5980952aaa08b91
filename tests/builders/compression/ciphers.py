from tests.builders.compression.matching import pieces
from tests.builders.content import u16


def true_love_story_cipher(data, name=None, seed=None):
    key0 = key1 = key2 = 1
    if name is None:
        key0 = seed & 0xFFFF
        key1 = (seed - (seed * 0x77975B9 // 0x400000000) * 0x89) & 0xFFFF
        key2 = (seed - (seed * 0x9A1F7E9 // 0x20000000000) * 0x3527) & 0xFFFF
    for character in (name or "")[:8].encode():
        key0, key1, key2 = key0 ^ character, key1 * character & 0xFFFF, key2 + character & 0xFFFF
    out = []
    for pair in pieces(data, 2):
        key2 = key2 // 2 + key0 % 2 * 0x8000
        key0 = key0 // 2 + key1 % 2 * 0x8000
        key1 = key1 // 2 + (key1 // 2 | key0) % 2 * 0x8000
        key0 = ((((key1 + 0x47) & 0xFFFF) // 4 ^ key0) + key2 + (key1 + 0x47) // 2 % 2) & 0xFFFF
        out.append(u16(int.from_bytes(pair, "little") ^ key0) if len(pair) == 2 else pair)
    return b"".join(out)
