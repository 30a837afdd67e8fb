use crate::fixture::with_analysis;
use crate::japanese::quantifier::Confidence;
use crate::language::Rules;

#[track_caller]
fn check(notation: &str, expected: &str) {
    crate::japanese::quantifier::tests::check(Rules::Extended, notation, expected);
}

#[test]
fn word_order_makes_up_for_the_parser() {
    check("学生-が>2=nmod 3-人>3=nsubj 来:来る/v-た", "3人 floating 学生");
    check("学生-が>4 3-人>3=compound 部屋-に 来:来る/v-た", "3人 floating 学生");
    check("学生-は>5 みんな 帰っ:帰る/v-て 先生-が 残る/v", "みんな floating 学生");
    check("学生-が>2 3-人>0=root 来:来る/v-た>2=dep", "3人 floating 学生");
}

#[test]
fn a_classifier_counts_its_own_kind() {
    check("学生-が 本-を 3-人 買っ:買う/v-た", "3人 floating 学生");
    check("本-を 学生-が 3-冊 買っ:買う/v-た", "3冊 floating 本");
    check("猫-が 本-を 2-匹 踏む/v", "2匹 floating 猫");
    check("映画-を 3-回 見:見る/v-た", "3回 floating (event-measure)");
}

#[test]
fn people_beat_the_accusative_bonus() {
    check("学生-は みんな 本-を 読む/v", "みんな floating 学生");
    check("学生-が 本-を 全員 読む/v", "全員 floating 学生");
    check("子供-たち/s-は それぞれ 家-を 持つ/v", "それぞれ floating 子供たち");
    check("みんな 本-を 読む/v", "みんな floating ()");
}

#[test]
fn event_time_and_degree_readings() {
    check("学生-が 3-キロメートル 走る/v", "3キロメートル floating (distance)");
    check("値段-が 3-割 上がる/v", "3割 floating (rate)");
    check("子供-が 3-歳 若い/a", "3歳 floating (age-or-rank)");
    check("ドア-を ちょっと/d 開ける/v", "ちょっと floating (manner)");
    check("机-を 少し/d 動かす/v", "少し floating (degree-modifier)");
    check("答え-は ほとんど/d 同じ/j-だ", "ほとんど floating (almost)");
    check("私/r-は 一-人 泣く/v", "一人 floating (alone)");
    check("学生-が たくさん/d 食べる/v", "たくさん floating (agent)");
}

#[test]
fn the_papers_blocks_go_too_far() {
    check("本-が たくさん/d ある/v", "たくさん floating 本");
    check("時間-が ほとんど/d ない/a", "ほとんど floating 時間");
    check("我々/r-は みな 来る/v", "みな floating 我々");
    check("太郎/n-と 花子/n-は 二-人-とも 来る/v", "二人とも floating 花子");
    check("社員-は みな 日本人-だ", "みな floating 社員");
}

#[test]
fn particles_and_shapes() {
    for (quantifier, name) in [
        ("一-冊-も", "一冊"),
        ("二-つ-ずつ", "二つずつ"),
        ("何/m-冊-か", "何冊か"),
        ("3-冊-だけ", "3冊だけ"),
        ("一-つ-一-つ", "一つ一つ"),
        ("もう/d-一-冊", "もう一冊"),
        ("3-冊-は", "3冊"),
    ] {
        check(&format!("本-を {quantifier} 読む/v"), &format!("{name} floating 本"));
    }
    check("学生-が 橋-を 3-人 渡る/v", "3人 floating 学生");
}

#[test]
fn anchors_elsewhere() {
    check("3-冊 買っ:買う/v-た 本-は 高い/a", "3冊 floating 本");
    check("学生-が 来:来る/v-て 3-人 残っ:残る/v-た", "3人 floating 学生");
    check("本-は 3-冊 盗ま:盗む/v-れ:れる/x-た", "3冊 floating 本");
    check("私/r-は 3-個 食べ:食べる/v-た", "3個 anaphoric (singular-pronoun)");
    check("田中/n-さん/s-が 2-冊 読む/v", "2冊 anaphoric (singular-name)");
    check("学生-全員-が 来:来る/v-た", "全員 appositive 学生");
}

#[test]
fn grammar_alone_blocks() {
    check("本-を 全員 読む/v", "全員 anaphoric (not-people)");
    check("店舗-数-は 120-軒 ある/v", "120軒 anaphoric (mismatch)");
}

#[test]
fn confidence_follows_the_evidence() {
    let trust = |notation| {
        with_analysis(notation, Rules::Extended, |analysis| {
            (analysis.quantifiers[0].confidence.unwrap(), analysis.quantifiers[0].probability.unwrap())
        })
    };
    let (plain, distant) =
        (trust("ケーキ-を 3-個 食べる/v"), trust("学生-が 来:来る/v-て 3-人 残っ:残る/v-た"));
    assert_eq!(plain.0, Confidence::Sure);
    assert!(distant.0 < plain.0 && distant.1 < plain.1, "{distant:?}");
}
