"""The words of the page itself. Those of the list of findings are the HTML report's."""

from __future__ import annotations

from validator.wording import Text, visible

NOT_CHECKED = Text("Not checked on this page: ", "このページでは検査できない規則: ")
NOT_PLAIN = Text(
    "The fix was not applied: the file is compressed or too large.",
    "ファイルが圧縮されているか大きすぎるため、修正できませんでした。",
)
FIX_REFUSED = Text(
    "The fix was not applied: it would cause another finding, or the file's encoding cannot hold it. "
    "Correct this one in your editor.",
    "この修正は、別の指摘が出てしまうか、ファイルの文字コードで保存できないため、適用しませんでした。"
    "エディターで直してください。",
)

WORDS = {
    "page_title": Text("Check before you submit", "提出前の確認"),
    "promise": Text(
        "Your files are checked inside this window. Nothing is sent anywhere, and no original is changed.",
        "ファイルはこの画面の中だけで検査します。どこにも送信せず、元のファイルも書き換えません。",
    ),
    "other_language": Text("日本語", "English"),
    "drop": Text("Drop files or a folder here", "ここにファイルかフォルダーをドロップしてください"),
    "choose_files": Text("Choose files", "ファイルを選ぶ"),
    "choose_folder": Text("Choose a folder", "フォルダーを選ぶ"),
    "again": Text("Check again", "もう一度検査する"),
    "reset": Text("Start over", "最初からやり直す"),
    "lose_repairs": Text(
        "Some repaired files have not been saved. Discard the repairs?",
        "保存していない修正があります。破棄してよろしいですか?",
    ),
    "starting": Text(
        "Starting… You can drop files already.", "準備しています… 先にファイルをドロップしてもかまいません。"
    ),
    "waiting": Text(
        "Starting… The files will be checked in a moment.", "準備しています… 終わりしだい、ファイルを検査します。"
    ),
    "reading": Text("Reading the files…", "ファイルを読み込んでいます…"),
    "checking": Text("Checking…", "検査しています…"),
    "failed": Text("The check could not be completed", "検査を完了できませんでした"),
    "crashed": Text(
        "The page stopped ({reason}). Start over with fewer files, or use a current Edge, Chrome or Firefox. "
        "If it happens again, tell the maintainer of the corpus.",
        "ページの処理が止まりました({reason})。ファイルの数を減らしてやり直すか、最新の Edge・Chrome・Firefox で"
        "開いてください。直らないときは、コーパスの管理者に知らせてください。",
    ),
    "unreadable": Text(
        "{count} of the files could not be read, such as {name}. A file that was edited after you chose it "
        "must be dropped or chosen again.",
        "{name} など {count} 個のファイルを読み込めませんでした。選んだ後に編集したファイルは、"
        "もう一度ドロップするか選び直してください。",
    ),
    "no_files": Text("There were no files in what you gave.", "ファイルが 1 つも入っていませんでした。"),
    "faults": Text("Faults", "形式の誤り"),
    "review": Text("Worth a second look", "見直しの候補"),
    "about_review": Text(
        "These differ from what the finished corpus usually has. They may be right, and do not stop a submission.",
        "完成済みのコーパスでの通常の付け方と違う箇所です。正しい場合もあり、残っていても提出できます。",
    ),
    "draft": Text("The files are a parser's output, not yet corrected", "解析器の出力のままで、まだ人手で直していない"),
    "save_report": Text("Save the report", "報告書を保存"),
    "report_name": Text("report.html", "検査結果.html"),
    "show_private": Text(
        "Show the text of talks that may hold names (on this screen only)",
        "人名を含む可能性がある講演の本文も表示する(この画面だけ)",
    ),
    "accept": Text("Apply this fix", "この修正を適用する"),
    "guess": Text(
        "This is a guess: look before you apply it.", "推定による修正です。内容を確かめてから適用してください。"
    ),
    "at_line": Text("line {line}", "{line} 行目"),
    "repaired": Text("Repaired files", "修正したファイル"),
    "about_saving": Text(
        "Saving puts a copy among your downloads, in the same encoding and with the same line ends. "
        "Put it in place of the original yourself.",
        "保存すると、文字コードと改行はそのままで、ダウンロード先のフォルダーに入ります。元のファイルと置き換えてください。",
    ),
    "fixes": Text("fixes applied: {count}", "{count} 件を修正"),
    "save": Text("Save", "保存"),
    "saved": Text("Saved", "保存済み"),
    "undo": Text("Undo the last fix", "直前の修正を取り消す"),
    "whereabouts": Text("Where the files belong in the corpus", "コーパスの中でのファイルの場所"),
    "and_more": Text("and {count} more", "ほか {count} 個"),
    "top_folder": Text("(the top folder)", "(いちばん上のフォルダー)"),
    "confirm": Text("This folder is right", "このフォルダーで決定"),
    "passed_over": Text(
        "Files that were left out: {count}",
        "検査の対象外にしたファイル: {count} 個",
    ),
    "licences": Text("Licences", "ライセンス"),
}


def repairs_lost(path: str) -> Text:
    return Text(
        f"{visible(path)} was edited elsewhere. That version was checked, without the fixes that were not saved.",
        f"{visible(path)} はこのページの外で編集されていたため、そちらを検査しました。保存前の修正は取り消しました。",
    )


def not_replaced(path: str) -> Text:
    return Text(
        f"{visible(path)} is still the original. Put the repaired file that you saved in its place, or drop that here.",
        f"{visible(path)} は修正前のままです。保存した修正済みのファイルで置き換えるか、そちらをドロップしてください。",
    )


def other_settings(path: str) -> Text:
    return Text(
        f"This page was built with another version of {visible(path)}, and uses that. "
        "Ask the maintainer for a new page.",
        f"ドロップされた {visible(path)} は、このページを作ったときのものと内容が違います。"
        "検査には、作ったときの設定を使います。"
        "管理者から新しいページを受け取ってください。",
    )
