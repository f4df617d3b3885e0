"""Small files in two versions."""

from tests.helpers import noun, rel, write


def knp(sid, phrases, tags=None, heads=None):
    """`phrases` is such as "朝 市|魚|値段". They make one bunsetsu, and by default each depends on the next."""
    lines, split = [f"# S-ID:{sid}", "* -1D"], phrases.split("|")
    for index, words in enumerate(split):
        head = (heads or {}).get(index, f"{index + 1}D" if index + 1 < len(split) else "-1D")
        lines += [f"+ {head} {(tags or {}).get(index, '')}".rstrip(), *map(noun, words.split())]
    return "\n".join([*lines, "EOS\n"])


def market(sid="a-1", split=False, number=1):
    """Splitting the first phrase moves 魚 from 1 to 2."""
    return knp(sid, "朝|市|魚|値段" if split else "朝 市|魚|値段", {2 + split: rel("魚", sid, number)})


def cabocha(words, *elements):
    lines = ["* 0 -1D 0/0 0", *(f"{word}\t名詞,普通名詞,一般" for word in words.split())]
    return "\n".join([*lines, *(f"#! {element}" for element in elements), "EOS\n"])


def versions(before, after, name="a.knp"):
    return write(f"old/{name}", before), write(f"new/{name}", after)
