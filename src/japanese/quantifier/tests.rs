use crate::fixture::with_analysis;
use crate::language::Rules;

/// Each quantifier as `3個 floating ケーキ`, with the blocks that keep it from having an anchor.
#[track_caller]
pub fn check(rules: Rules, notation: &str, expected: &str) {
    with_analysis(notation, rules, |analysis| {
        let describe = |quantifier: &super::Quantifier| {
            let mut blockers: Vec<_> = quantifier
                .blocker
                .into_iter()
                .chain(quantifier.candidates.iter().filter_map(|candidate| candidate.blocker))
                .map(<&str>::from)
                .collect();
            blockers.dedup();
            let anchor = quantifier
                .anchor()
                .map_or_else(|| format!("({})", blockers.join(" ")), |anchor| analysis.context.name(anchor));
            format!("{} {} {anchor}", analysis.context.content(quantifier.phrase), quantifier.pattern)
        };
        assert_eq!(
            analysis.quantifiers.iter().map(describe).collect::<Vec<_>>().join("; "),
            expected,
            "{rules:?}: {notation}"
        );
    });
}

#[track_caller]
fn paper(notation: &str, expected: &str) {
    check(Rules::Paper, notation, expected);
}

#[track_caller]
fn both(notation: &str, expected: &str) {
    paper(notation, expected);
    check(Rules::Extended, notation, expected);
}

#[test]
fn examples_1_and_2() {
    both("私/r-は 3-個-の ケーキ-を 食べ:食べる/v-た", "3個 prenominal ケーキ");
    both("私/r-は ケーキ-を 3-個 食べ:食べる/v-た", "3個 floating ケーキ");
}

#[test]
fn examples_6_and_7() {
    both("3-通-の 手紙", "3通 prenominal 手紙");
    both("3-枚-の 手紙", "3枚 prenominal 手紙");
}

#[test]
fn examples_8_and_9_block_a_name() {
    both("松尾/n-さん/s-が 3-人 しゃべっ:しゃべる/v-た", "3人 floating (singular-name)");
    both("松尾/n-さん/s-が たくさん/d しゃべっ:しゃべる/v-た", "たくさん floating (singular-name)");
}

#[test]
fn example_10_has_a_collectiviser() {
    both("彼女/r-たち/s-が 3-人 来:来る/v-た", "3人 floating 彼女たち");
}

#[test]
fn example_11_is_degree() {
    both("子供-が 少し/d 寒い/a", "少し floating (degree-modifier)");
}

#[test]
fn examples_12_and_13_take_the_theme_reading() {
    both("彼/r-は ケーキ-を たくさん/d 食べ:食べる/v-た", "たくさん floating ケーキ");
    both("私/r-は ラテン-語-を 少し/d 知っ:知る/v-て-いる/x", "少し floating ラテン語");
}

#[test]
fn examples_14_and_15() {
    both("みんな-が 揃う/v", "");
    both("メンバー-が みんな 揃う/v", "みんな floating メンバー");
}

#[test]
fn table_1() {
    both("学生-3-人-が 来:来る/v-た", "3人 appositive 学生");
    both("3-冊 私/r-は 本-を 買っ:買う/v-た", "3冊 floating 本");
    both("手紙-の>2 3-通-を 読む/v", "3通 partitive 手紙");
    both("手紙-の 一部-を 読む/v", "一部 partitive 手紙");
    both("4-人-家族-が 来:来る/v-た", "4人 attributive 家族");
    both("3-人-が 来:来る/v-た", "3人 anaphoric ()");
    both("学生-は 3-人-だ", "3人 predicative 学生");
    paper("手紙-の たくさん-を 読む/v", "");
    paper("学生-全員-が 来:来る/v-た", "");
}

#[test]
fn a_hidden_case_is_a_candidate_and_a_dative_is_not() {
    both("本-は 3-冊 読ん:読む/v-だ:た", "3冊 floating 本");
    both("学生-も 3-人 来:来る/v-た", "3人 floating 学生");
    paper("学生-に 3-人 会っ:会う/v-た", "3人 floating ()");
}

#[test]
fn forbidden_pairs_and_measures() {
    paper("学生-が 3-ポイント 上がる/v", "3ポイント floating (forbidden-pair)");
    paper("ケーキ-を 3-回 食べる/v", "3回 floating (event-measure)");
    both("地震-が 3-回 ある/v", "3回 floating 地震");
    both("本-を 3-時間 読む/v", "3時間 floating (time-measure)");
}

#[test]
fn the_paper_blocks_nouns_with_a_verb_of_existence() {
    paper("本-が たくさん/d ある/v", "たくさん floating (degree-modifier)");
    paper("机-を 少し/d 動かす/v", "少し floating (degree-modifier)");
}

#[test]
fn two_quantifiers_do_not_cross() {
    both("学生-が 3-人 本-を 2-冊 買っ:買う/v-た", "3人 floating 学生; 2冊 floating 本");
}

#[test]
fn the_scores_are_the_papers() {
    with_analysis("箱-が 2-つ 袋-を 3-つ 含む/v", Rules::Paper, |analysis| {
        let scores = |index: usize| {
            analysis.quantifiers[index]
                .candidates
                .iter()
                .map(|candidate| (analysis.context.name(candidate.head), candidate.score()))
                .collect::<Vec<_>>()
        };
        assert_eq!(scores(1), [("袋".into(), 3), ("箱".into(), 0)]);
        assert_eq!(scores(0), [("箱".into(), 1), ("袋".into(), 2)]);
        assert_eq!(analysis.quantifiers[0].proposed, Some(crate::sentence::WordId::FIRST));
    });
}
