import contextlib
import json
import random
import re

import numpy as np
import PIL.Image
import pygltflib
import pytest

import psxformats
from tests import samples
from tests.builders import models
from tests.builders.content import s32, u16
from tests.builders.dot1 import dot1
from tests.builders.models import NORMALS, SQUARE, parts_of, tmd_packet, tmd_polygon, tod_packet, upright
from tests.builders.tim import texture
from tests.samples.model.sony import ARM, ARM_MODEL, TEXTURE, TIM
from tests.support.command import files_under
from tests.support.damage import damaged
from tests.support.outside import PROJECT, call, node_modules

samples.load_all()
DRAWN = ("tmd", "pmd", "tod", "hmd", "rsd", "croc_mod", "croc_wad_mod", "anm", "tsq", "bgd")
KEYS = [key for key, (format, _) in sorted(samples.BUILDERS.items()) if format in DRAWN]
TEXTURED = models.tmd([(SQUARE, NORMALS, [tmd_polygon(4, gouraud=True, textured=True)])])


def opened(folder, files):
    """The first of these files."""
    for name, data in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)
    return psxformats.open(folder / next(iter(files)))


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    """Each sample's model, and the path of its exports without their extension."""
    found = []
    for sample in (sample for key in KEYS for sample in samples.built(key)):
        folder = tmp_path_factory.mktemp("model")
        model = psxformats.open(sample.write(folder))
        if isinstance(model, psxformats.Model):
            model.export(folder / "out.glb")
            model.export(folder / "out.obj")
            found.append((model, folder / "out"))
    assert len(found) > 12
    return found


def test_glb_passes_the_validator(exported):
    script = PROJECT / "tests" / "support" / "validate_gltf.js"
    assert json.loads(call("node", script, node_modules(), *(f"{path}.glb" for _, path in exported))) == []


@pytest.mark.parametrize("extension", [".glb", ".obj"])
def test_assimp_finds_every_face(exported, extension):
    for model, path in exported:
        report = call("assimp", "info", f"{path}{extension}", "--raw").decode()
        parts = parts_of(model) if extension == ".obj" else [part for mesh in model._scene.meshes for part in mesh]
        assert int(re.search(r"Faces: +(\d+)", report)[1]) == sum(len(part.positions) for part in parts)


def accessor(document, number):
    item = document.accessors[number]
    start = document.bufferViews[item.bufferView].byteOffset
    width = 1 if item.type == "SCALAR" else int(item.type[-1])
    kind = "<f4" if item.componentType == pygltflib.FLOAT else "<u4"
    return np.frombuffer(document.binary_blob(), kind, item.count * width, start).reshape(item.count, -1)


def test_glb_is_upright_and_wound_towards_its_normals(tmp_path):
    opened(tmp_path, {"a.tmd": TEXTURED, "a.tim": TIM}).export(tmp_path / "a.glb")
    document = pygltflib.GLTF2().load(tmp_path / "a.glb")
    (primitive,) = document.meshes[0].primitives
    corners = accessor(document, primitive.indices).reshape(-1, 3)
    positions, normals = (accessor(document, getattr(primitive.attributes, n))[corners] for n in ("POSITION", "NORMAL"))
    np.testing.assert_array_equal(positions, upright(SQUARE))
    facing = np.cross(positions[:, 1] - positions[:, 0], positions[:, 2] - positions[:, 0])
    assert ((facing[:, None] * normals).sum(axis=2) > 0).all()
    assert len(document.images) == 1


def test_glb_animation_turns_the_joint(tmp_path):
    opened(tmp_path, {"TOD/a.tod": models.tod(ARM), "TMD/hand.tmd": ARM_MODEL}).export(tmp_path / "a.glb")
    document = pygltflib.GLTF2().load(tmp_path / "a.glb")
    (animation,) = document.animations
    assert [node.children for node in document.nodes] == [[1], [2], []]
    turn = next(each for each in animation.channels if each.target.path == "rotation")
    halves = np.radians([0, 45, 90, 90]) / 2
    wanted = np.column_stack([0 * halves, 0 * halves, -np.sin(halves), np.cos(halves)])
    np.testing.assert_allclose(accessor(document, animation.samplers[turn.sampler].output), wanted, atol=1e-6)


def test_tod_without_models_continues_another(tmp_path):
    later = models.tod({0: [tod_packet(9, 1, 0b1000, s32(0, 0, 0))]})
    model = opened(tmp_path, {"wave.tod": later, "start.tod": models.tod({0: ARM[0]}), "arm.tmd": ARM_MODEL})
    np.testing.assert_allclose(parts_of(model)[0].positions, upright([(x, y - 50, z) for x, y, z in SQUARE]))


def test_obj_comes_with_its_texture(run, tmp_path):
    opened(tmp_path, {"my car.tmd": TEXTURED, "a.tim": TIM})
    assert run("extract", tmp_path / "my car.tmd", "-o", tmp_path / "out", "--to", "obj", "--no-gallery").status == 0
    files = files_under(tmp_path / "out")
    library = re.match(rb"mtllib (\S+)\n", files["my car.obj"])[1].decode()
    with PIL.Image.open(tmp_path / "out" / re.search(rb"map_Kd (\S+)", files[library])[1].decode()) as picture:
        np.testing.assert_array_equal(picture, TEXTURE[1:8, 2:15])


def test_of_two_tims_in_one_place_the_palette_decides(tmp_path):
    rival, _ = texture(4, 16, 8, (640, 0), (16, 481), seed=5)
    model = opened(tmp_path, {"car.tmd": TEXTURED, "car.tim": rival, "other.tim": TIM})
    np.testing.assert_array_equal(model._scene.textures, [TEXTURE[1:8, 2:15]])


@pytest.mark.parametrize("is_nested", [False, True])
def test_textures_are_found_in_the_archive(is_nested):
    filler, _ = texture(16, 8, 8, (0, 0))
    data, _ = dot1([TEXTURED, filler, dot1([filler, TIM])[0] if is_nested else TIM])
    np.testing.assert_array_equal(psxformats.parse(data)[0]._scene.textures, [TEXTURE[1:8, 2:15]])


def test_texture_window_repeats_the_texture(tmp_path):
    window = 0xE2000000 | 0x1F | 1 << 10
    data = {"polygons": models.u32(window) + models.uvs(3) + u16(0, 0, 1, 2), "vectors": models.vectors(SQUARE)}
    block = [(["polygons", "vectors", "vectors"], [(0x209, 1, models.u32(0))])]
    model = opened(tmp_path, {"a.hmd": models.hmd([((0, 0, 0), None)], data, [[], block, []]), "a.tim": TIM})
    np.testing.assert_array_equal(model._scene.textures, [TEXTURE[1:8, 8 + np.arange(2, 15) % 8]])


def test_missing_texture_is_a_warning(run, tmp_path):
    opened(tmp_path, {"a.tmd": TEXTURED})
    result = run("convert", tmp_path / "a.tmd", tmp_path / "a.glb")
    assert result.status == 0
    assert "4 bits at 640,0 with the palette at 16,480" in " ".join(result.err.split())
    assert pygltflib.GLTF2().load(tmp_path / "a.glb").meshes


@pytest.mark.parametrize(
    ("packet", "code"), [(tmd_polygon(first=2), "beyond_vertices"), (tmd_packet(0x20, 0, bytes(40)), "unknown_packet")]
)
def test_a_bad_face_is_left_out_and_named(packet, code):
    model = psxformats.parse(models.tmd([(SQUARE, NORMALS, [tmd_polygon(), packet])]))
    assert model._facts()["triangles"] == 1
    assert [(problem.code, problem.harmless) for problem in model.problems] == [(code, False)]


def test_export_names_the_part_that_spoils_a_model(tmp_path):
    path = samples.built("rsd-project_and_parts")[0].write(tmp_path)
    (tmp_path / "SHAPE.PLY").write_bytes(b"")
    with pytest.raises(psxformats.Error, match=r"SHAPE\.PLY.*nothing to write"):
        psxformats.open(path).export(tmp_path / "out.glb")


def test_cut_off_tmd_keeps_its_whole_objects():
    model = psxformats.parse(models.tmd([(SQUARE, NORMALS, [tmd_polygon()])] * 2)[:-70], name="a.tmd")
    assert model._facts()["triangles"] == 1
    assert "1 of its 2 primitives" in " ".join(problem.cause for problem in model.problems)


def test_tmd_is_rebuilt_from_its_edited_fields():
    model = psxformats.parse(models.tmd([(SQUARE, NORMALS, [tmd_polygon()])]))
    model.fields.objects[0].vertices[1].x = 77
    assert model.to_bytes() == models.tmd([([SQUARE[0], (77, -80, 5), *SQUARE[2:]], NORMALS, [tmd_polygon()])])


def test_preview_is_the_right_way_up():
    stripes = models.tmd([(SQUARE, [], [tmd_polygon(4, gouraud=True, lit=False)])])
    picture = psxformats.parse(stripes)._preview(64)
    assert (picture.shape, picture[0, 0, 3], picture[32, 32, 3]) == ((64, 64, 4), 0, 255)
    assert [picture[y, x, :3].argmax() for y, x in [(12, 12), (18, 50), (46, 12)]] == [0, 1, 2]


@pytest.mark.parametrize("key", KEYS)
def test_damage_raises_only_our_error(key, tmp_path):
    sample = samples.built(key)[0]
    files = {sample.name: sample.data} | sample.companions
    for name, data in files.items():
        for seed in range(18):
            with contextlib.suppress(psxformats.Error):
                sample.write(tmp_path)
                (tmp_path / name).write_bytes(damaged(data, random.Random(seed)))
                for asset in psxformats.open(tmp_path / sample.name, samples.BUILDERS[key][0]).walk():
                    if isinstance(asset, psxformats.Model):
                        asset.export(tmp_path / "out.glb")
                        assert asset._preview(16).shape == (16, 16, 4)
                    elif isinstance(asset, psxformats.Image) and asset.width * asset.height < 1 << 16:
                        asset.export(tmp_path / "out.png")
