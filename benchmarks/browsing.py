"""What the tests and the benchmark that drive Chromium share."""

FLAGS = "--disable-gpu --disable-quic --disable-background-networking --disable-component-update --disable-sync"
OFF_SCREEN = """() => [...document.querySelectorAll("figure")].filter((figure) => {
    const frame = figure.getBoundingClientRect();
    return [...figure.querySelectorAll("svg :is(.fault, .named, .meant, .source, .related)")].some((part) => {
        const box = part.getBoundingClientRect();
        return box.left < frame.left - 1 || box.right > Math.min(frame.right, innerWidth) + 1;
    });
}).length"""
"""Counts the drawings in which something stressed is out of sight."""
