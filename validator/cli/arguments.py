"""The commands and their flags."""

from __future__ import annotations

import unicodedata
from typing import Any

from validator import formats, reports
from validator.cli.usage import BadValue, Parser
from validator.version import __version__
from validator.wording import Language, Text

_SHORT_FORM = Text(
    "`annolint FILE` is short for `annolint check FILE`.",
    "「annolint ファイル名」は「annolint check ファイル名」と同じです。",
)
_PATHS = Text("files or folders; - is standard input", "検査するファイルかフォルダー(- は標準入力)")


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < len(text) < 6 and int(text)):
        raise BadValue(Text("a number above 0", "1 以上の整数"))
    return int(text)


def _shard(text: str) -> tuple[int, int]:
    share, slash, shares = text.partition("/")
    if not slash or _positive(share) > _positive(shares):
        raise BadValue(Text("I/N with 1 <= I <= N, such as 2/4", "2/4 のような「何番目/分割数」"))
    return int(share), int(shares)


def _report_file(text: str) -> tuple[str, str]:
    name, _, path = text.partition("=")
    if name not in reports.NAMES or not path:
        names = ", ".join(reports.NAMES)
        raise BadValue(Text(f"FORMAT=FILE, with one of {names}", f"「形式=ファイル名」(形式は {names} のどれか)"))
    return name, path


def _ids(text: str) -> list[str]:
    return unicodedata.normalize("NFKC", text).replace("、", " ").replace(",", " ").split()


class _Command:
    def __init__(self, commands: Any, language: Language, name: str, summary: str) -> None:
        self._language = language
        self._parser = commands.add_parser(name, help=summary, description=summary)
        self._parser.set_defaults(command=name)
        self.add("--lang", "language of messages", "メッセージの言語", choices=("en", "ja"))
        self.add("--color", "use colour", "色を付けるか", choices=("auto", "always", "never"), default="auto")

    def add(self, name: str, en: str, ja: str, **settings: Any) -> None:
        self._parser.add_argument(name, help=Text(en, ja).pick(self._language), **settings)

    def flag(self, name: str, en: str, ja: str) -> None:
        self.add(name, en, ja, action="store_true")

    def with_config(self) -> _Command:
        self.add(
            "--config",
            "instead of the nearest .annolint.yaml",
            ".annolint.yaml の代わりに使う設定ファイル",
            metavar="FILE",
        )
        return self

    def with_rules(self) -> _Command:
        self.with_config().add(
            "--rules",
            "add a rule set (repeatable)",
            "規則集を追加する(複数指定できる)",
            metavar="FILE",
            action="append",
            default=[],
        )
        ids = {"metavar": "IDS", "type": _ids, "action": "extend", "default": []}
        self.add(
            "--select",
            "only these rules: ids, set names, or knp/rel-*",
            "指定した規則だけを使う(規則名、規則集の名前、knp/rel-* など)",
            **ids,
        )
        self.add("--ignore", "not these rules", "指定した規則を使わない", **ids)
        return self

    def with_show_private(self) -> _Command:
        self.flag("--show-private", "quote CSJ talks that may hold names", "人名を含みうる CSJ の講演も本文を表示する")
        return self

    def with_files(self) -> _Command:
        return self.with_paths().with_rules()

    def with_paths(self, about: Text = _PATHS) -> _Command:
        self.add("paths", about.en, about.ja, nargs="*", metavar="PATH")
        self.add(
            "--input-format",
            "instead of going by the extension",
            "ファイルの形式(省略すると拡張子で決まる)",
            choices=formats.NAMES,
        )
        self.add(
            "--encoding", "instead of detecting it", "ファイルの文字コード(省略すると自動で判定する)", metavar="NAME"
        )
        self.add("--jobs", "processes to use", "使うプロセスの数", metavar="N", type=_positive)
        self.flag("--no-cache", "neither use nor store earlier results", "検査結果のキャッシュを使わない")
        return self

    def with_reports(self) -> _Command:
        self.add(
            "--format",
            "kind of report; by default text, or as the extension of --output says",
            "報告の形式(省略すると text。--output があればその拡張子で決まる)",
            choices=reports.NAMES,
        )
        self.add("--output", "write the report there, and print text", "報告をファイルに書く", metavar="FILE")
        more = {"metavar": "FORMAT=FILE", "type": _report_file, "action": "append", "default": []}
        self.add("--report", "write a further report (repeatable)", "別の形式の報告も書く", **more)
        self.flag("--statistics", "count the findings of each rule", "規則ごとの件数を表示する")
        return self


def _shared_flags(command: _Command) -> None:
    """Add the flags that `check` and `review` share."""
    command.flag("--fix", "apply the safe fixes", "安全な修正を適用する")
    command.flag("--unsafe-fixes", "apply the likely fixes too", "修正候補も適用する")
    command.flag("--diff", "show the fixes instead of applying them", "修正を適用せず、差分を表示する")
    command.add("--stdin-filename", "the name of standard input", "標準入力のファイル名", metavar="PATH")
    command.with_show_private()


def _check_flags(check: _Command) -> None:
    check.with_files().with_reports().flag(
        "--show-all", "do not cut short a rule that fails on most sentences", "大半の文に出る指摘も省略せずに表示する"
    )
    check.flag("--strict", "warnings fail too", "警告も不合格にする")
    _shared_flags(check)
    check.add(
        "--baseline",
        "hide the findings recorded there",
        "このファイル(ベースライン)に記録済みの指摘を表示しない",
        metavar="FILE",
    )
    check.flag("--no-baseline", "show the baseline's findings too", "ベースラインに記録済みの指摘も表示する")
    check.add(
        "--since",
        "only what is new against this commit",
        "指定したコミットより後に増えた指摘だけを表示する",
        metavar="GIT_REF",
    )
    check.add(
        "--before",
        "the files as they were before you edited them, to check the edit too",
        "編集前のファイルかフォルダー。編集でずれた番号なども検査する",
        metavar="PATH",
    )
    check.add(
        "--shard", "check share I of N", "ファイルを N 組に分け、I 番目の組だけを検査する", metavar="I/N", type=_shard
    )
    check.flag("--skip-other-xml", "pass over named XML files that hold no GDA", "GDA を含まない XML は飛ばす")
    check.flag(
        "--list-files",
        "say of each file whether it is checked, and why",
        "各ファイルを検査するかどうかと、その理由を表示する",
    )
    check.flag(
        "--hook",
        "as a commit hook: also check what the staged changes affect",
        "コミット時のフック用。変更の影響を受けるファイルも検査する",
    )
    check.flag("--watch", "check again at every save", "保存のたびに検査し直す")


def _review_flags(review: _Command) -> None:
    review.with_files().with_reports().add(
        "--reference",
        "finished documents to compare with: a folder, or a file from `annolint reference`",
        "比較に使う完成済みの文書(フォルダーか、`annolint reference` で作ったファイル)",
        metavar="PATH",
    )
    review.flag("--draft", "for a parser's output: accept weaker evidence", "解析器の出力用。弱い根拠でも指摘する")
    review.add(
        "--accept",
        "record what is found there as looked at, and right; with :all, its whole pattern (repeatable)",
        "その位置の指摘を「確認済み・正しい」と記録し、以後は表示しない(:all を付けると、同じ理由の指摘すべて)",
        metavar="FILE[:LINE][:all]",
        action="append",
        default=[],
    )
    _shared_flags(review)


def _search_flags(search: _Command) -> None:
    search.add("kind", "node kind, such as morpheme", "ノードの種類(morpheme など)", nargs="?", metavar="KIND")
    search.add("expression", "what holds for a hit", "探す条件(規則と同じ式)", nargs="?", metavar="EXPRESSION")
    search.add("--count", "count the hits by this value", "この式の値ごとに件数を数える", metavar="EXPRESSION")
    search.add("--at", "show that line's nodes and fields", "その行のノードとフィールドを表示する", metavar="FILE:LINE")
    search.flag(
        "--as-rule", "write the search as a rule, with an example", "検索の条件を、例の付いた規則として書き出す"
    )
    search.add("--format", "kind of report", "検索結果の形式", choices=("text", "json", "html"))
    search.add("--output", "write the report or the rule there", "検索結果や規則をファイルに書く", metavar="FILE")
    search.with_show_private()
    search.with_paths().with_config()


def _diff_flags(diff: _Command) -> None:
    diff.with_paths(
        Text(
            "BEFORE AFTER: two files or folders. Otherwise what to compare with a commit",
            "「変更前 変更後」の 2 つのファイルかフォルダー。それ以外は、コミットと比較する場所",
        )
    ).with_config()
    diff.add(
        "--since", "the commit to compare with; default: HEAD", "比較するコミット(省略すると HEAD)", metavar="GIT_REF"
    )
    diff.add(
        "--format",
        "kind of report; by default text, or as the extension of --output says",
        "報告の形式(省略すると text。--output があればその拡張子で決まる)",
        choices=reports.FOR_DIFF,
    )
    diff.add("--output", "write the report there", "報告をファイルに書く", metavar="FILE")
    diff.with_show_private()


def _reference_flags(reference: _Command) -> None:
    reference.with_files().add("--output", "default: the configured reference", "書き出すファイル", metavar="FILE")


def _baseline_flags(baseline: _Command) -> None:
    baseline.with_files().add("--output", "default: the configured baseline", "書き出すファイル", metavar="FILE")
    baseline.flag(
        "--prune", "only remove entries that no longer occur", "もう出ない指摘を記録から消すだけで、追加はしない"
    )
    baseline.flag(
        "--new-rules",
        "also admit what rules find that are newer than the baseline",
        "ベースラインの作成後に追加された規則の指摘だけを追加する",
    )


def _page_flags(page: _Command) -> None:
    page.with_rules().add(
        "--output", "default: check.html", "書き出すファイル(既定は check.html)", metavar="FILE", default="check.html"
    )
    page.add(
        "--runtime",
        "take the runtime from there, offline",
        "ブラウザー用の Python をこのフォルダーから読む(オフライン用)",
        metavar="FOLDER",
    )
    page.add(
        "--reference",
        "also review against this, or against the configured reference",
        "この参照データ(省略すると設定のもの)との比較も行う",
        metavar="PATH",
        nargs="?",
        const="",
    )


def _init_flags(init: _Command) -> None:
    init.add("paths", "where the corpus is", "コーパスの場所", nargs="*", metavar="PATH")


def _rules_flags(rules: _Command) -> None:
    rules.with_rules().add("--format", "kind of list", "一覧の形式", choices=("text", "json"), default="text")


def _explain_flags(explain: _Command) -> None:
    explain.with_rules().add("rule", "such as knp/rel-target", "knp/rel-target など", metavar="RULE")


def _test_flags(test: _Command) -> None:
    test.with_config().add(
        "files",
        "rule set files; default: the configured ones",
        "規則集のファイル(省略すると、設定の rule_sets にあるもの)",
        nargs="*",
        metavar="RULE_FILE",
    )


def _lsp_flags(lsp: _Command) -> None:
    lsp.with_rules().flag(
        "--stdio", "accepted, as some editors pass it", "何もしない(一部のエディターが付けるため受け付ける)"
    )


_COMMANDS = {
    "check": (Text("check files and folders", "ファイルやフォルダーを検査する"), _check_flags),
    "review": (Text("find likely annotation errors", "誤りの可能性が高いタグ付けを探す"), _review_flags),
    "search": (Text("find the nodes that fit an expression", "式に当てはまる箇所を検索する"), _search_flags),
    "diff": (
        Text("say what an edit did to the annotation", "編集でアノテーションがどう変わったかを表示する"),
        _diff_flags,
    ),
    "reference": (Text("count finished documents for review", "review 用に完成済みの文書を集計する"), _reference_flags),
    "baseline": (
        Text("record today's findings", "現在の指摘を、既知のもの(ベースライン)として記録する"),
        _baseline_flags,
    ),
    "page": (Text("write a self-check that runs in a browser", "ブラウザーで動く確認用のページを作る"), _page_flags),
    "init": (Text("write a configuration for this corpus", "このコーパス用の設定を作る"), _init_flags),
    "rules": (Text("list the rules", "規則の一覧を表示する"), _rules_flags),
    "explain": (Text("describe a rule", "規則を説明する"), _explain_flags),
    "test": (Text("run the examples of a rule set", "規則集に書かれた例で、規則を試す"), _test_flags),
    "lsp": (Text("serve an editor over standard input and output", "エディター用のサーバーを起動する"), _lsp_flags),
}


def parser(language: Language, first_word: str = "") -> Parser:
    """Build the parser. If the first word is a command, the others are left out, which makes the start quicker."""
    about = Text("Check Japanese annotated corpora: KNP, CaboCha, GDA, CSJ.", "日本語のタグ付きコーパスを検査します。")
    root = Parser(language, prog="annolint", description=about.pick(language), epilog=_SHORT_FORM.pick(language))
    version = Text("show the version and exit", "バージョンを表示して終了する")
    root.add_argument("--version", action="version", version=f"annolint {__version__}", help=version.pick(language))
    commands = root.add_commands()
    for name in [first_word] if first_word in _COMMANDS else _COMMANDS:
        summary, add_flags = _COMMANDS[name]
        add_flags(_Command(commands, language, name, summary.pick(language)))
    return root
