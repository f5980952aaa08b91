"""Compares pictures and sounds, and reads them with other people's decoders."""

import wave

import numpy as np

from tests.support.outside import call


def psnr(one, other):
    error = np.mean((np.asarray(one, float) - np.asarray(other, float)) ** 2)
    return 10 * np.log10(255**2 / error) if error else np.inf


def snr(signal, copy):
    signal, copy = np.asarray(signal, float), np.asarray(copy, float)
    error = np.sum((signal - copy) ** 2)
    return 10 * np.log10(np.sum(signal**2) / error) if error else np.inf


def read_wav(path):
    with wave.open(str(path)) as file:
        samples = np.frombuffer(file.readframes(file.getnframes()), "<i2")
        return samples.reshape(-1, file.getnchannels()), file.getframerate()


def ffmpeg_pcm(path, channels, *options):
    data = call("ffmpeg", "-v", "error", *options, "-i", path, "-vn", "-f", "s16le", "-")
    return np.frombuffer(data, "<i2").reshape(-1, channels)


def ffmpeg_frames(path, width, height):
    flags = ("-sws_flags", "neighbor+accurate_rnd+full_chroma_int", "-fps_mode", "passthrough")
    data = call("ffmpeg", "-v", "error", "-i", path, *flags, "-an", "-pix_fmt", "rgb24", "-f", "rawvideo", "-")
    return np.frombuffer(data, np.uint8).reshape(-1, height, width, 3)
