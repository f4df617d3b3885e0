# The parts of speech of the JUMAN grammar, with their numbers.
特殊: 1
動詞: 2
形容詞: 3
判定詞: 4
助動詞: 5
名詞: 6
指示詞: 7
副詞: 8
助詞: 9
接続詞: 10
連体詞: 11
感動詞: 12
接頭辞: 13
接尾辞: 14
未定義語: 15
